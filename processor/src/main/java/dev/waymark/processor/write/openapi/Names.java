package dev.waymark.processor.write.openapi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out names that differ from each other, and that OpenAPI allows for a component. */
final class Names {
  private static final Pattern FORBIDDEN = Pattern.compile("[^a-zA-Z0-9._-]");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> uses = new HashMap<>();

  String claim(String wanted) {
    String base = FORBIDDEN.matcher(wanted).replaceAll("_");
    String name = base;
    while (!taken.add(name)) {
      name = base + "_" + (uses.merge(base, 1, Integer::sum) + 1);
    }
    return name;
  }
}
