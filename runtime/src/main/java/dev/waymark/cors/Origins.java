package dev.waymark.cors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The origins that a policy allows. */
final class Origins {
  private final boolean any;
  private final Set<String> exact = new HashSet<>();
  private final List<Predicate<String>> tests = new ArrayList<>();
  private final List<String> descriptions = new ArrayList<>();

  Origins(List<String> listed, List<Pattern> regexes, List<Predicate<String>> predicates) {
    any = listed.contains("*");
    for (String origin : listed) {
      descriptions.add(origin);
      if (origin.length() > 1 && origin.contains("*")) {
        // The builder has already checked it against the suffix list.
        tests.add(OriginPattern.parse(origin, host -> false)::matches);
      } else {
        exact.add(origin);
      }
    }
    for (Pattern regex : regexes) {
      descriptions.add("regex " + regex);
      tests.add(origin -> regex.matcher(origin).matches());
    }
    for (Predicate<String> predicate : predicates) {
      descriptions.add("a predicate");
      tests.add(predicate);
    }
  }

  boolean isAny() {
    return any;
  }

  boolean allows(String origin) {
    if (any || exact.contains(origin)) {
      return true;
    }
    // Any page can make its origin "null", so only naming it allows it. The length is that of the
    // longest host name with a scheme and port, and bounds the work of a regex.
    if (origin.equals("null") || origin.length() > 300) {
      return false;
    }
    for (Predicate<String> test : tests) {
      if (test.test(origin)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return descriptions.toString();
  }
}
