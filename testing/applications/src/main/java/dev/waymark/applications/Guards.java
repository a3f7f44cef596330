package dev.waymark.applications;

import java.util.ArrayList;
import java.util.List;

/**
 * The guard annotations on one class or method.
 *
 * @param at names that element
 * @param used the middleware in its {@code @Use}
 * @param composed an annotation of {@link Kit}, or ""
 * @param origin the one origin of its {@code @Cors}; {@link #NO_CORS}; or "" for neither
 */
record Guards(String at, List<String> used, String composed, String origin) {
  static final String NO_CORS = "off";

  /** Returns the names that the guards leave, were the annotation with this mark left out. */
  List<String> steps(String omitted) {
    List<String> steps = new ArrayList<>(omitted.equals(at + " use") ? List.of() : used);
    steps.addAll(
        switch (omitted.equals(at + " composed") ? "" : composed) {
          case "" -> List.<String>of();
          case "WithB" -> List.of("B");
          case "WithCAndB" -> List.of("C", "B");
          default -> List.of("A", composed);
        });
    return steps;
  }

  String origin(String omitted) {
    return omitted.equals(at + " cors") ? "" : origin;
  }
}
