package dev.waymark.robustness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The class that Jazzer calls. A system property names the target. */
public final class Fuzzer {
  static final String PROPERTY = "waymark.target";

  private static final FuzzTarget TARGET = FuzzRun.target(System.getProperty(PROPERTY));

  private Fuzzer() {}

  /** Reads the bytes as UTF-8. Those that are not stand for a lone surrogate. */
  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    TARGET.check(new String(input, UTF_8).replace('\uFFFD', '\uD83D'));
  }
}
