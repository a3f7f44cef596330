package dev.waymark.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/**
 * The released Waymark, built from git history into {@code target/} at the root. Nothing is
 * installed. That takes a nested Maven build, so only tests named {@code *IT} use this class.
 *
 * <p>Modules go by their folders in the release, such as {@code runtime} and {@code
 * integrations/jetty}.
 */
public final class Release {
  /** The commit that was released. */
  public static final String COMMIT = "2805c43969adac27609adf6de3c16714cae7ecee";

  private static final String DEPENDENCIES =
      "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies";

  private static @Nullable Release built;

  private final Path checkout;
  private @Nullable ClassLoader processorLoader;

  private Release(Path checkout) {
    this.checkout = checkout;
  }

  /**
   * Returns the release, and builds it unless an earlier test has. It skips the test outside a git
   * checkout, and fails it in a checkout that lacks the commit.
   */
  public static synchronized Release get() throws IOException, InterruptedException {
    if (built == null) {
      Path root = Path.of("").toAbsolutePath();
      while (!Files.exists(root.resolve(".ci/run"))) {
        root = Objects.requireNonNull(root.getParent(), "the tests run outside the project");
      }
      assumeTrue(Files.exists(root.resolve(".git")), "this is no git checkout");
      Path checkout = root.resolve("target/release-" + COMMIT.substring(0, 7));
      Path finished = checkout.resolve("finished");
      if (!Files.exists(finished)) {
        extract(root, Files.createDirectories(checkout));
        build(checkout);
        Files.createFile(finished);
      }
      built = new Release(checkout);
    }
    return built;
  }

  private static void extract(Path root, Path checkout) throws IOException, InterruptedException {
    Path archive = checkout.resolve("sources.zip");
    Command git = Command.run(root, "git", "archive", "--output", archive, COMMIT);
    assertThat(git.exitCode())
        .as("git must have the released commit; try git fetch --unshallow.%n%s", git.output())
        .isZero();
    Command.run(checkout, Command.jdk("jar"), "xf", archive).succeeded();
  }

  private static void build(Path checkout) throws IOException, InterruptedException {
    String home = System.getProperty("maven.home");
    List<Object> words = new ArrayList<>();
    words.add(home == null ? "mvn" : Path.of(home, "bin/mvn"));
    words.addAll(List.of("-B", "-ntp", "-Dquick", "-Dmaven.test.skip"));
    words.addAll(List.of("-pl", "!conformance,!docs-test,!builds"));
    words.addAll(List.of("package", DEPENDENCIES, "-DincludeScope=runtime"));
    // Surefire and Failsafe set it.
    String repository = System.getProperty("localRepository");
    if (repository != null) {
      words.add("-Dmaven.repo.local=" + repository);
    }
    Command.run(checkout, words.toArray()).succeeded();
  }

  /** Returns the folder with the released sources, each module built in its {@code target}. */
  public Path checkout() {
    return checkout;
  }

  /** Returns a module's own jar. */
  public Path jar(String module) throws IOException {
    List<Path> jars = jarsIn(checkout.resolve(module).resolve("target"));
    assertThat(jars).as("the jars of the released %s", module).hasSize(1);
    return jars.get(0);
  }

  /** Returns the jars of these modules, with all that they need at run time. */
  public List<Path> classPath(String... modules) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String module : modules) {
      jars.add(jar(module));
      jars.addAll(jarsIn(checkout.resolve(module).resolve("target/dependency")));
    }
    return jars;
  }

  /**
   * Returns a new released processor, for {@code CompilationTask.setProcessors}. It sees none of
   * the test's class path, where {@code -processorpath} would find today's classes first.
   */
  public synchronized Processor processor() throws IOException, ReflectiveOperationException {
    if (processorLoader == null) {
      List<URL> urls = new ArrayList<>();
      for (Path jar : classPath("processor")) {
        urls.add(jar.toUri().toURL());
      }
      processorLoader =
          new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
    return processorLoader
        .loadClass("dev.waymark.processor.WaymarkProcessor")
        .asSubclass(Processor.class)
        .getConstructor()
        .newInstance();
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }
}
