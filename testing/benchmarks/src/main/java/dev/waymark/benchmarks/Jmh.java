package dev.waymark.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the contenders of one JMH benchmark in turns, each round in a new JVM for each. */
final class Jmh {
  private static final int ROUNDS = 9;

  private Jmh() {}

  static void run(String name, int warmUpSeconds, String... jvmOptions) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include("(?i)\\." + name + "Benchmark\\.")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(warmUpSeconds)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(200))
            .jvmArgsPrepend("-Xms1g", "-Xmx1g")
            .jvmArgsAppend(jvmOptions)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output("target/jmh-" + name + ".log")
            .build();
    Map<String, Rounds> timesByInput = new TreeMap<>();
    Rounds bytes = new Rounds();
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(options).run()) {
        String input = input(result);
        String contender = result.getPrimaryResult().getLabel();
        timesByInput
            .computeIfAbsent(input, unused -> new Rounds())
            .add(contender, result.getPrimaryResult().getStatistics().getPercentile(50));
        bytes.add(
            input + contender,
            requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
      }
    }
    timesByInput.forEach(
        (input, times) -> {
          for (String contender : times.contenders()) {
            System.out.printf(
                "%-22s %26s ns %26s times Waymark %26s B%n",
                input + contender,
                times.summary(contender),
                times.ratio(contender, "waymark"),
                bytes.summary(input + contender));
          }
        });
  }

  private static String input(RunResult result) {
    StringBuilder input = new StringBuilder();
    for (String key : result.getParams().getParamsKeys()) {
      input.append(result.getParams().getParam(key)).append(' ');
    }
    return input.toString();
  }
}
