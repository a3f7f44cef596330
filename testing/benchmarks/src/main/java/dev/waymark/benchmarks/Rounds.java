package dev.waymark.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The figures of contenders that took turns. A shared machine changes its speed from minute to
 * minute, so contenders are compared within each round, and never across rounds.
 */
public final class Rounds {
  private final Map<String, List<Double>> figures = new LinkedHashMap<>();

  /** Adds the figure of a contender's next round. */
  public void add(String contender, double figure) {
    figures.computeIfAbsent(contender, unused -> new ArrayList<>()).add(figure);
  }

  public List<String> contenders() {
    return List.copyOf(figures.keySet());
  }

  /** Returns the median figure, and the interval that holds the true median. */
  public String summary(String contender) {
    return summary(of(contender), "%,.0f");
  }

  /** Returns the same of the ratios of one contender to another, round by round. */
  public String ratio(String contender, String base) {
    List<Double> ratios = new ArrayList<>();
    for (int round = 0; round < of(base).size(); round++) {
      ratios.add(of(contender).get(round) / of(base).get(round));
    }
    return summary(ratios, "%.2f");
  }

  private List<Double> of(String contender) {
    return requireNonNull(figures.get(contender), contender);
  }

  private static String summary(List<Double> values, String format) {
    List<Double> sorted = values.stream().sorted().toList();
    int strays = strays(sorted.size());
    return String.format(
        Locale.ROOT,
        format + " (" + format + " to " + format + ")",
        sorted.get(sorted.size() / 2),
        sorted.get(strays),
        sorted.get(sorted.size() - 1 - strays));
  }

  /**
   * Returns how many rounds at each end lie outside the median's 95% confidence interval. Each
   * round falls below the true median as often as a coin shows heads, whatever the noise is like.
   */
  private static int strays(int rounds) {
    int strays = 0;
    double atMostOneMore = 1.0 + rounds;
    while (atMostOneMore / Math.pow(2, rounds) <= 0.025) {
      strays++;
      atMostOneMore += LongMath.binomial(rounds, strays + 1);
    }
    return strays;
  }
}
