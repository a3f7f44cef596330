package dev.waymark.processor.model;

import java.util.Comparator;
import java.util.List;

/**
 * A type that declares routes.
 *
 * @param routes in the order of their declaration
 * @param fingerprint changes with anything that a generated router repeats of this type
 * @param declared the entries of its {@code @Declared} annotation
 */
public record RouteClass(
    TypeModel type, List<RouteModel> routes, String fingerprint, List<String> declared) {
  /**
   * Returns the routes in the order of their numbers. That is by name, since compilers list the
   * members of a class file in different orders.
   */
  public List<RouteModel> numbered() {
    return routes.stream().sorted(Comparator.comparing(route -> route.name().value())).toList();
  }
}
