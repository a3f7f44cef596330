package dev.waymark.internal.validation;

import dev.waymark.internal.Quoting;
import dev.waymark.internal.Refusals;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Gives the problems that constraints and constructors find their place in a request. */
public final class Violations {
  private Violations() {}

  /** Returns a problem with a message of the application's. It shows no value, as of a password. */
  public static BindingProblem because(Source source, String key, String message) {
    String expected = key.isEmpty() ? message : Refusals.BECAUSE + message + ")";
    return new BindingProblem(source, key, Optional.empty(), expected);
  }

  /**
   * Moves a problem of one object to its place in the request.
   *
   * @param place the key of the object; empty for the outermost
   * @param keys gives the whole key of a property, for its Java name
   */
  public static BindingProblem moved(
      BindingProblem problem, Source source, String place, UnaryOperator<String> keys) {
    String path = problem.key();
    if (path.isEmpty()) {
      return because(source, place, problem.expected());
    }
    int end = 0;
    while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
      end++;
    }
    String key = (end == 0 ? place : keys.apply(path.substring(0, end))) + path.substring(end);
    boolean dotted = key.startsWith(".");
    return new BindingProblem(
        source,
        Quoting.shorten(dotted ? key.substring(1) : key, 200),
        problem.value(),
        problem.expected());
  }

  /** Whether a key, or a prefix that is empty or ends with a dot, has a problem already. */
  public static boolean concerns(List<BindingProblem> problems, Source source, String key) {
    boolean prefix = key.isEmpty() || key.endsWith(".");
    for (BindingProblem problem : problems) {
      if (problem.source() == source
          && (prefix ? problem.key().startsWith(key) : problem.key().equals(key))) {
        return true;
      }
    }
    return false;
  }
}
