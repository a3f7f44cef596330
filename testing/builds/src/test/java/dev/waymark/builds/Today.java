package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;

/** The modules as this build has compiled them, to set beside the released ones. */
final class Today {
  private Today() {}

  /** Returns every module with what it needs, which is the class path of these tests. */
  static List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        // The shop's classes would stand in for those of the released shop.
        .filter(entry -> !entry.startsWith(Repository.ROOT.resolve("example")))
        .toList();
  }

  static Processor processor() {
    return ServiceLoader.load(Processor.class).stream()
        .filter(provider -> provider.type().getSimpleName().equals("WaymarkProcessor"))
        .findFirst()
        .orElseThrow()
        .get();
  }

  /** Returns the classes of the module with this artifact id, wherever its folder is now. */
  static Path classes(String artifactId) {
    Path classes =
        Repository.pom(Repository.ROOT).getModules().stream()
            .map(Repository.ROOT::resolve)
            .filter(module -> Repository.pom(module).getArtifactId().equals(artifactId))
            .findFirst()
            .orElseThrow(() -> new AssertionError(artifactId + " is no longer built"))
            .resolve("target/classes");
    assertThat(classes).isDirectory();
    return classes;
  }

  /** Packs a folder of classes into a new jar in {@code folder}. */
  static Path jar(Path classes, Path folder) throws IOException {
    Path jar = Files.createTempDirectory(folder, "jar").resolve("classes.jar");
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    String[] arguments = {"cf", jar.toString(), "-C", classes.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(out, out, arguments))
        .as(messages::toString)
        .isZero();
    return jar;
  }
}
