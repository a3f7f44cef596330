package dev.waymark.benchmarks.whole;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The wall time of javac on an application of many routes, with and without the processor. */
public final class CompileBenchmark {
  private static final int ROUNDS = 3;

  private CompileBenchmark() {}

  public static void run() throws IOException, InterruptedException {
    String classPath = Processes.classPath("waymark-(runtime|annotations)");
    String processorPath =
        Processes.classPath("waymark-|javapoet|guava|failureaccess|gson|snakeyaml");
    for (boolean oneClass : List.of(false, true)) {
      for (int routes : List.of(1000, 10_000)) {
        Map<String, String> sources = application(routes, oneClass ? routes : 10);
        System.out.printf(
            "%6d routes, %5d a class: %s ms with the processor, %s ms without%n",
            routes,
            oneClass ? routes : 10,
            time(sources, "-cp", classPath, "-processorpath", processorPath),
            time(sources, "-cp", classPath, "-proc:none"));
      }
    }
  }

  private static String time(Map<String, String> sources, String... options)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Path folder = Processes.write(sources);
      long start = System.nanoTime();
      Processes.compile(folder, options);
      times.add((System.nanoTime() - start) / 1e6);
    }
    return Processes.summary(times);
  }

  private static Map<String, String> application(int routes, int perClass) {
    String head = "package app; import dev.waymark.annotation.*;\n";
    Map<String, String> sources = new LinkedHashMap<>();
    for (int first = 0; first < routes; first += perClass) {
      StringBuilder source =
          new StringBuilder(
              head + "@Use(dev.waymark.middleware.ETags.class) class Routes" + first + " {\n");
      for (int i = first; i < first + perClass; i++) {
        source.append(
            "@Route(\"/r%1$d/{id}\") String r%1$d(long id, @Param @Default(\"1\") int page) { return \"ok\"; }\n"
                .formatted(i));
      }
      sources.put("Routes" + first, source + "}");
    }
    String listed = sources.keySet().stream().map(name -> name + ".class").collect(joining(", "));
    sources.put("App", head + "@WebApp(routes = {" + listed + "}) class App {}");
    return sources;
  }
}
