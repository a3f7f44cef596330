package dev.waymark.benchmarks.whole;

import static java.util.stream.Collectors.joining;

import dev.waymark.testing.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The application of the request benchmark, compiled by the released processor. */
public final class ReleasedShop {
  private static final Path SOURCES = Path.of("src/main/java/dev/waymark/benchmarks/micro");

  private ReleasedShop() {}

  /** Compiles it, and returns its class path with the released jars. */
  public static String classPath() throws IOException, InterruptedException {
    Release release = Release.get();
    String jars =
        join(release.classPath("annotations", "integrations/jackson"))
            + File.pathSeparator
            + Processes.classPath("jspecify");
    Path classes =
        Processes.compile(
            Map.of(
                "Shop", Files.readString(SOURCES.resolve("Shop.java")),
                "Listing", Files.readString(SOURCES.resolve("Listing.java"))),
            "-cp",
            jars,
            "-processorpath",
            join(release.classPath("processor")));
    return classes + File.pathSeparator + jars;
  }

  private static String join(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }
}
