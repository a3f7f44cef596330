package dev.waymark.robustness.scaling;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Prints the CPU time of each case at one size and at ten times that size. It fails on a wrong
 * outcome or a full heap, but never on a time.
 */
public final class ScalingRun {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final long BATCH_NANOS = 15_000_000;
  private static final int BATCHES = 8;

  private ScalingRun() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    print("Past a limit", Cases.refused());
    print("Let in", Cases.admitted());
    print("Parsers", TextCases.all());
  }

  private static void print(String title, List<Case> cases) {
    System.out.printf(
        "%n%-28s %7s %11s %11s %11s %6s%n", title, "outcome", "n", "us at n", "us at 10n", "ratio");
    for (Case measured : cases) {
      Supplier<Object> small = measured.work().apply(measured.size());
      Supplier<Object> large = measured.work().apply(10 * measured.size());
      double smallBest = Double.MAX_VALUE;
      double largeBest = Double.MAX_VALUE;
      // Taking turns gives both sizes the same compiled code, and the best batch is a warm one.
      for (int i = 0; i < BATCHES; i++) {
        smallBest = Math.min(smallBest, micros(measured, small));
        largeBest = Math.min(largeBest, micros(measured, large));
      }
      System.out.printf(
          Locale.ROOT,
          "%-28s %7s %,11d %,11.1f %,11.1f %6.1f%n",
          measured.name(),
          measured.outcome(),
          measured.size(),
          smallBest,
          largeBest,
          largeBest / smallBest);
    }
  }

  private static double micros(Case measured, Supplier<Object> work) {
    long start = THREADS.getCurrentThreadCpuTime();
    long spent = 0;
    int runs = 0;
    for (; spent < BATCH_NANOS; runs++) {
      Object outcome = work.get();
      if (!outcome.equals(measured.outcome())) {
        throw new AssertionError(measured.name() + " gave " + outcome);
      }
      spent = THREADS.getCurrentThreadCpuTime() - start;
    }
    return spent / 1000.0 / runs;
  }
}
