package dev.waymark.robustness.fuzz;

import java.util.List;

/** One parser under test. Any exception that leaves {@link #check} is a finding. */
interface FuzzTarget {
  /** Returns well-formed inputs for the fuzzer to start from. */
  List<String> seeds();

  /** Tries one input. A target that needs several texts takes one from each line. */
  void check(String input) throws Exception;
}
