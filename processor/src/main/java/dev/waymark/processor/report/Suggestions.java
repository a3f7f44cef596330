package dev.waymark.processor.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Guesses the name that a typing mistake was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns " Did you mean x?", or nothing if no candidate is near. */
  public static String didYouMean(String typed, Collection<String> candidates) {
    return nearest(typed, candidates).map(name -> " Did you mean " + name + "?").orElse("");
  }

  /** Returns the nearest candidate, if any is near. A lone candidate always is. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    return candidates.stream()
        .filter(name -> candidates.size() == 1 || 2 * distance(typed, name) <= name.length() + 2)
        .min(Comparator.comparingInt(name -> distance(typed, name)));
  }

  /** Returns the Levenshtein distance, without regard to case. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
