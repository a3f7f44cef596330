package dev.waymark.benchmarks.whole;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.waymark.benchmarks.Rounds;
import dev.waymark.benchmarks.whole.SampleApi.Dialect;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The time of a cold javac on {@link SampleApi}: alone, with Waymark, and with avaje-http. */
public final class CompileBenchmark {
  /** The shell's {@code times} prints the user and system time of its children last. */
  private static final Pattern CPU_TIME =
      Pattern.compile("(\\d+)m([\\d.,]+)s (\\d+)m([\\d.,]+)s\\s*\\z");

  /**
   * One way to compile.
   *
   * @param expected for files of the output, a text that only a whole one has
   */
  private record Build(
      String name,
      Map<String, String> sources,
      List<String> options,
      Map<String, String> expected) {}

  private CompileBenchmark() {}

  /** Compares the processors on 1,000 routes in 100 classes. */
  public static void run() throws IOException, InterruptedException {
    compare(
        9,
        List.of(alone(1000, 10), waymark(1000, 10), avaje(1000, 10, false), avaje(1000, 10, true)));
  }

  /** Shows how the time grows with the routes, in many classes and in one. */
  public static void scale() throws IOException, InterruptedException {
    for (boolean oneClass : List.of(false, true)) {
      for (int routes : List.of(1000, 10_000)) {
        int perClass = oneClass ? routes : 10;
        System.out.printf("%d routes, %d a class%n", routes, perClass);
        compare(1, List.of(alone(routes, perClass), waymark(routes, perClass)));
      }
    }
  }

  private static Build alone(int routes, int perClass) {
    return new Build(
        "javac alone",
        SampleApi.sources(Dialect.WAYMARK, routes, perClass),
        List.of("-cp", waymarkLibraries(), "-proc:none"),
        Map.of(lastClass(routes, perClass) + ".class", lastHandler(routes)));
  }

  private static Build waymark(int routes, int perClass) {
    String processor =
        Processes.classPath(
            "waymark-(processor|runtime|annotations)|javapoet|guava|failureaccess|gson"
                + "|kotlin-(metadata|stdlib)");
    String last = lastClass(routes, perClass);
    return new Build(
        "Waymark",
        SampleApi.sources(Dialect.WAYMARK, routes, perClass),
        List.of("-cp", waymarkLibraries(), "-processorpath", processor),
        Map.of(
            last + "Links.class",
            lastHandler(routes),
            last + "_Endpoints.class",
            lastHandler(routes),
            "app/AppRouter.class",
            last,
            "app/AppRouter.java",
            lastPath(routes),
            "META-INF/waymark/app.App/openapi.json",
            lastPath(routes),
            "META-INF/waymark/app.App/openapi.yaml",
            lastPath(routes),
            "META-INF/waymark/app.App.manifest",
            lastPath(routes)));
  }

  /** avaje-http writes an OpenAPI document only if Swagger's annotations are there. */
  private static Build avaje(int routes, int perClass, boolean openApi) {
    String libraries = avajeJars("avaje-http-api", "avaje-jex", "jakarta.inject-api");
    String route = lastClass(routes, perClass) + "$Route.class";
    return new Build(
        openApi ? "avaje-http with OpenAPI" : "avaje-http",
        SampleApi.sources(Dialect.AVAJE, routes, perClass),
        List.of(
            "-cp",
            libraries + (openApi ? File.pathSeparator + avajeJars("swagger-annotations") : ""),
            "-processorpath",
            avajeJars("avaje-http-jex-generator")),
        openApi
            ? Map.of(route, lastPath(routes), "meta/openapi.json", lastPath(routes))
            : Map.of(route, lastPath(routes)));
  }

  private static String waymarkLibraries() {
    return Processes.classPath("waymark-(runtime|annotations|jackson)|jackson-");
  }

  private static String avajeJars(String... names) {
    return Stream.of(names)
        .map(name -> Path.of("target", "avaje", name + ".jar").toString())
        .collect(joining(File.pathSeparator));
  }

  private static String lastClass(int routes, int perClass) {
    return "app/Controller" + (routes / perClass - 1);
  }

  private static String lastHandler(int routes) {
    return "title" + (routes / SampleApi.ROUTES - 1);
  }

  private static String lastPath(int routes) {
    return "/r" + (routes / SampleApi.ROUTES - 1) + "/by-name/{name}";
  }

  /** The builds take turns, so that a busy moment of the machine is not one build's alone. */
  private static void compare(int rounds, List<Build> builds)
      throws IOException, InterruptedException {

    Rounds wall = new Rounds();
    Rounds cpu = new Rounds();
    for (int round = 0; round < rounds; round++) {
      for (Build build : builds) {
        Times times = time(build);
        wall.add(build.name(), times.wall());
        cpu.add(build.name(), times.cpu());
      }
    }
    for (String name : wall.contenders()) {
      System.out.printf(
          "%-24s %s ms, %s ms of CPU; Waymark takes %s times as long%n",
          name, wall.summary(name), cpu.summary(name), wall.ratio("Waymark", name));
    }
  }

  /** In milliseconds. */
  private record Times(double wall, double cpu) {}

  private static Times time(Build build) throws IOException, InterruptedException {
    Path folder = Processes.write(build.sources());
    Path classes = folder.resolve("classes");
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "\"$@\" && times", "sh", javac().toString()));
    command.addAll(build.options());
    command.addAll(List.of("-d", classes.toString(), "@" + folder.resolve("files")));
    long start = System.nanoTime();
    String output = Processes.run(command);
    double wall = (System.nanoTime() - start) / 1e6;
    for (Map.Entry<String, String> expected : build.expected().entrySet()) {
      if (!Files.readString(classes.resolve(expected.getKey()), ISO_8859_1)
          .contains(expected.getValue())) {
        throw new IOException(build.name() + " did not write " + expected + " in " + classes);
      }
    }
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    return new Times(wall, cpuTime(output));
  }

  private static double cpuTime(String output) throws IOException {
    Matcher times = CPU_TIME.matcher(output);
    if (!times.find()) {
      throw new IOException("the shell gave no CPU time:\n" + output);
    }
    return millis(times.group(1), times.group(2)) + millis(times.group(3), times.group(4));
  }

  private static double millis(String minutes, String seconds) {
    return 1000 * (60 * Integer.parseInt(minutes) + Double.parseDouble(seconds.replace(',', '.')));
  }

  private static Path javac() {
    String home = System.getProperty("java25.home", "");
    if (home.isEmpty()) {
      home = System.getenv().getOrDefault("JAVA25_HOME", "");
    }
    if (home.isEmpty()) {
      throw new IllegalStateException("set JAVA25_HOME or -Djava25.home to a JDK 25");
    }
    return Path.of(home, "bin", "javac");
  }
}
