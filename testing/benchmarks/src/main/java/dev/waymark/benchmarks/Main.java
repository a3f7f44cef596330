package dev.waymark.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.waymark.benchmarks.whole.CompileBenchmark;
import dev.waymark.benchmarks.whole.LoadBenchmark;
import dev.waymark.benchmarks.whole.StartBenchmark;
import dev.waymark.routing.Router;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs {@code all}, or some of {@code link,bind,match,parse,whatwg,load,start,compile,scale,size}.
 */
public final class Main {
  private static final String ALL = "link,bind,match,parse,whatwg,load,start,compile,scale,size";

  private Main() {}

  public static void main(String[] args) throws Exception {
    for (String name : (args[0].equals("all") ? ALL : args[0]).split(",", -1)) {
      System.out.println("\n== " + name);
      switch (name) {
        case "link", "bind", "match", "parse", "whatwg" -> micro(name);
        case "load" -> LoadBenchmark.run();
        case "start" -> StartBenchmark.run();
        case "compile" -> CompileBenchmark.run();
        case "scale" -> CompileBenchmark.scale();
        case "size" -> {
          Path jar =
              Path.of(Router.class.getProtectionDomain().getCodeSource().getLocation().toURI());
          System.out.printf(
              Locale.ROOT, "%s: %.1f KiB%n", jar.getFileName(), Files.size(jar) / 1024.0);
        }
        default ->
            throw new IllegalArgumentException("no benchmark " + name + "; choose from " + ALL);
      }
    }
  }

  private static void micro(String name) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include("(?i)\\." + name + "Benchmark\\.")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(3)
            .warmupIterations(4)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(4)
            .measurementTime(TimeValue.seconds(1))
            .jvmArgsAppend("-Xms1g", "-Xmx1g")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output("target/jmh-" + name + ".log")
            .build();
    for (RunResult result : new Runner(options).run()) {
      System.out.printf(
          Locale.ROOT,
          "%-24s %9.1f +- %6.1f ns %8.0f B%n",
          result.getPrimaryResult().getLabel(),
          result.getPrimaryResult().getScore(),
          result.getPrimaryResult().getScoreError(),
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    }
  }
}
