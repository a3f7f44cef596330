package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvocationResult;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** An outside project in a folder of its own, which the Maven invoker builds. */
final class Project {
  static final Path TARGET = Path.of("target").toAbsolutePath();
  static final String VERSION = System.getProperty("waymark.version");

  final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private Jdk jdk = Jdk.CURRENT;
  private Path repository = TARGET.resolve("repository");

  /** The folder must lie outside Waymark's, or Maven would take up the options in its .mvn. */
  Project(Path folder) {
    this.folder = folder;
  }

  Project on(Jdk jdk) {
    this.jdk = jdk;
    return this;
  }

  Project withRepository(Path repository) {
    this.repository = repository;
    return this;
  }

  Project withEnvironment(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Copies in a folder of {@code src/it}. */
  Project with(String sources) throws IOException {
    Path root = Path.of("src/it", sources);
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return this;
  }

  /** Gives it a POM with nothing but coordinates and the README's snippet. */
  Project withReadmePom() throws IOException {
    List<String> snippets = Repository.blocks("README.md", "xml");
    assertThat(snippets).hasSize(1);
    return withPom(snippets.get(0));
  }

  /** Gives it a POM with nothing but coordinates and this snippet. */
  Project withPom(String snippet) throws IOException {
    return write(
        "pom.xml",
        """
        <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>outside</groupId>
        <artifactId>outside</artifactId>
        <version>1</version>
        %s</project>
        """
            .formatted(snippet));
  }

  /** Makes each of the compiler's warnings an error, that of a file made in the last round too. */
  Project strict() throws IOException {
    return edit(
        "pom.xml",
        "<release>",
        "<compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs><release>");
  }

  Project write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
    return this;
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  Project edit(String file, String from, String to) throws IOException {
    assertThat(read(file)).containsOnlyOnce(from);
    return write(file, read(file).replace(from, to));
  }

  /** Compiles the project, runs {@code java} with these arguments, and returns all output. */
  String java(String arguments) throws MavenInvocationException {
    Properties properties = new Properties();
    properties.setProperty("exec.executable", jdk.home().resolve("bin/java").toString());
    properties.setProperty("exec.args", "-XX:TieredStopAtLevel=1 " + arguments);
    return invoke(true, properties, "compile", "org.codehaus.mojo:exec-maven-plugin:3.6.4:exec");
  }

  String succeeds(String... arguments) throws MavenInvocationException {
    return invoke(true, new Properties(), arguments);
  }

  String fails(String... arguments) throws MavenInvocationException {
    return invoke(false, new Properties(), arguments);
  }

  private String invoke(boolean success, Properties properties, String... arguments)
      throws MavenInvocationException {
    // Two threads add to it, one for each stream.
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    properties.setProperty("waymark.version", VERSION);
    properties.setProperty(
        "outer.repository.url", Path.of(System.getProperty("outer.repository")).toUri().toString());
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setBaseDirectory(folder.toFile())
            .setJavaHome(jdk.home().toFile())
            .setLocalRepositoryDirectory(repository.toFile())
            .setProperties(properties)
            .addArgs(List.of(arguments))
            .setBatchMode(true)
            .setNoTransferProgress(true)
            .setMavenOpts("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .setInputStream(InputStream.nullInputStream())
            .setOutputHandler(lines::add)
            .setErrorHandler(lines::add);
    // Maven merges two settings files. The user's own, with any mirror, stays one of them.
    File ours = new File("src/it/settings.xml").getAbsoluteFile();
    if (Files.exists(Path.of(System.getProperty("user.home"), ".m2/settings.xml"))) {
      request.setGlobalSettingsFile(ours);
    } else {
      request.setUserSettingsFile(ours);
    }
    request.setTimeoutInSeconds(1800);
    environment.forEach(request::addShellEnvironment);
    InvocationResult result = new DefaultInvoker().execute(request);
    String output = String.join("\n", lines);
    assertThat(result.getExecutionException()).isNull();
    assertThat(result.getExitCode() == 0)
        .as("whether mvn %s succeeds:%n%s", List.of(arguments), output)
        .isEqualTo(success);
    return output;
  }
}
