package dev.waymark.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.testing.Command;
import dev.waymark.testing.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs {@code src/it/released}, a jar of routes and an application on top, in each mix of released
 * and today's parts. Every mix must print {@code transcript.txt}.
 */
class ReleasedCodeIT {
  static final Path LIBRARY = Path.of("src/it/released/library");
  static final Path APP = Path.of("src/it/released/app");

  @TempDir static Path folder;
  private static List<Path> releasedJars;
  private static Path releasedLibrary;
  private static Path releasedApp;
  private static String transcript;

  @BeforeAll
  static void compileWithTheRelease() throws Exception {
    Release release = Release.get();
    releasedJars = jarsOf(release);
    releasedLibrary =
        Today.jar(Javac.compile(release.processor(), releasedJars, folder, LIBRARY), folder);
    releasedApp =
        Javac.compile(release.processor(), plus(releasedJars, releasedLibrary), folder, APP);
    transcript = Files.readString(Path.of("src/it/released/transcript.txt"));
  }

  static List<Path> jarsOf(Release release) throws IOException {
    return release.classPath(
        "annotations", "integrations/client", "integrations/jackson", "integrations/jetty");
  }

  @Test
  void theTranscriptIsWhatTheReleaseItselfPrints() throws Exception {
    assertThat(run(plus(releasedJars, releasedLibrary, releasedApp)).succeeded())
        .isEqualTo(transcript);
  }

  @Test
  void classesThatTheReleasedProcessorWroteRunOnTodaysRuntime() throws Exception {
    assertThat(run(plus(Today.classPath(), releasedLibrary, releasedApp)).succeeded())
        .isEqualTo(transcript);
  }

  @Test
  void todaysProcessorBuildsAnApplicationOnAReleasedJarOfRoutes() throws Exception {
    Path app = compileToday(APP, releasedLibrary);
    assertThat(run(plus(Today.classPath(), releasedLibrary, app)).succeeded())
        .isEqualTo(transcript);
  }

  @Test
  void aReleasedApplicationRunsOnTheSameRoutesCompiledToday() throws Exception {
    Path library = compileToday(LIBRARY);
    assertThat(run(plus(Today.classPath(), library, releasedApp)).succeeded())
        .isEqualTo(transcript);
  }

  @Test
  void sourcesWrittenForTheReleaseCompileAndRunToday() throws Exception {
    Path library = compileToday(LIBRARY);
    Path app = compileToday(APP, library);
    assertThat(run(plus(Today.classPath(), library, app)).succeeded()).isEqualTo(transcript);
  }

  @Test
  void aRuntimeThatLacksAMethodIsNoticed() throws Throwable {
    Path runtime =
        Sabotage.of(
            "waymark-runtime",
            "dev.waymark.generated.Field",
            type -> type.getDeclaredMethod("commaSeparated").setName("withCommas"),
            folder);
    assertThat(runOn(runtime).exited(1)).contains("NoSuchMethodError", "commaSeparated");
  }

  @Test
  void aRuntimeThatLinksButBehavesOtherwiseIsNoticed() throws Throwable {
    Path runtime =
        Sabotage.of(
            "waymark-runtime",
            "dev.waymark.generated.Field",
            type -> type.getDeclaredMethod("commaSeparated").setBody("return this;"),
            folder);
    assertThat(runOn(runtime).succeeded()).isNotEqualTo(transcript);
  }

  @Test
  void aJarWhoseDeclarationsTodaysProcessorCannotReadIsNoticed() throws Exception {
    Path library = Javac.compile(Release.get().processor(), releasedJars, folder, LIBRARY);
    Files.delete(library.resolve("lending/Books_Endpoints.class"));
    assertThatThrownBy(() -> compileToday(APP, library)).hasMessageContaining("Books");
  }

  private static Path compileToday(Path sources, Path... libraries) throws IOException {
    return Javac.compile(Today.processor(), plus(Today.classPath(), libraries), folder, sources);
  }

  private static Command runOn(Path runtime) throws Exception {
    return run(plus(Today.classPath(), runtime, releasedLibrary, releasedApp));
  }

  /** Returns a class path with more entries ahead of it. */
  static List<Path> plus(List<Path> classPath, Path... first) {
    return Stream.concat(Stream.of(first), classPath.stream()).toList();
  }

  private static Command run(List<Path> classPath) throws Exception {
    return Command.run(
        folder,
        Command.jdk("java"),
        "-XX:TieredStopAtLevel=1",
        "-Dslf4j.internal.verbosity=ERROR",
        "-Dorg.slf4j.simpleLogger.defaultLogLevel=off",
        "-cp",
        classPath.stream().map(Path::toString).collect(joining(File.pathSeparator)),
        "desk.Main");
  }
}
