package dev.waymark.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.waymark.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.model.Model;
import org.codehaus.plexus.util.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs a clone of the last commit into a repository that has nothing of Waymark in it. */
class ReleaseIT {
  @TempDir static Path folder;
  private static Path clone;
  private static Path repository;

  @BeforeAll
  static void install() throws Exception {
    assumeTrue(Files.exists(Repository.ROOT.resolve(".git")), "this is no git checkout");
    repository = Files.createDirectories(Project.TARGET.resolve("release-repository"));
    FileUtils.deleteDirectory(repository.resolve("dev/waymark").toFile());
    clone = cloned("first");
    String output =
        new Project(clone)
            .withRepository(repository)
            .succeeds("install", "-DskipTests", "-Dquick", "-Prelease");
    assertThat(output).doesNotContain("Javadoc Warnings");
  }

  private static Path cloned(String name) throws Exception {
    Path target = folder.resolve(name);
    Command.run(folder, "git", "clone", "--quiet", "file://" + Repository.ROOT, target).succeeded();
    return target;
  }

  private static List<String> libraries() {
    return Repository.released(clone).stream()
        .filter(Repository::isLibrary)
        .map(Model::getArtifactId)
        .toList();
  }

  private static Path installed(String library, String suffix) {
    return repository.resolve(
        "dev/waymark/"
            + library
            + "/"
            + Project.VERSION
            + "/"
            + library
            + "-"
            + Project.VERSION
            + suffix);
  }

  @Test
  void anOutsideProjectBuildsAgainstIt() throws Exception {
    Project project =
        new Project(folder.resolve("outside"))
            .withRepository(repository)
            .withReadmePom()
            .with("notes");
    assertThat(project.java("-cp %classpath notes.Main /about")).contains("/about -> 200 about us");
    assertThat(installed("waymark-bom", ".pom")).exists();
    assertThat(repository.resolve("dev/waymark/waymark-example")).doesNotExist();
  }

  @Test
  void eachLibraryHasItsSourcesAndJavadoc() throws IOException {
    assertThat(libraries())
        .contains("waymark-runtime", "waymark-processor", "waymark-maven-plugin");
    for (String library : libraries()) {
      assertThat(entries(installed(library, "-sources.jar")))
          .anyMatch(name -> name.endsWith("package-info.java"));
      assertThat(entries(installed(library, "-javadoc.jar"))).contains("index.html");
    }
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void anotherCloneInAnotherZoneGivesTheSameJars() throws Exception {
    Path other = cloned("another one");
    new Project(other)
        .withRepository(repository)
        .withEnvironment("TZ", "Pacific/Auckland")
        .succeeds(
            "package",
            "-Prelease",
            "-Dquick",
            "-Dmaven.test.skip",
            "-am",
            "-pl",
            libraries().stream().collect(joining(",:", ":", "")));
    List<Path> jars;
    try (Stream<Path> files = Files.walk(other)) {
      jars =
          files
              .filter(file -> !file.startsWith(other.resolve("testing")))
              .filter(file -> file.getFileName().toString().matches("waymark-.*\\.jar"))
              .toList();
    }
    assertThat(jars)
        .hasSize(3 * libraries().size())
        .allSatisfy(
            jar -> assertThat(jar).hasSameBinaryContentAs(clone.resolve(other.relativize(jar))));
  }
}
