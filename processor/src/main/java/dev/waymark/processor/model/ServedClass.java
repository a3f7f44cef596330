package dev.waymark.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The routes that one type declares, with the listed class that serves them: that type itself, or
 * one that implements or extends it.
 *
 * @param guards the fingerprints that the router checks, by the binary name of their type; only the
 *     first of a listed class has them
 * @param origin where the application lists that class
 */
public record ServedClass(
    Instance instance,
    RouteClass declaration,
    List<ServedRoute> routes,
    Optional<Map<String, String>> guards,
    Origin origin) {
  /** Returns a name such as {@code Products.show}. */
  public String nameOf(RouteModel route) {
    return declaration.type().shortName() + "." + route.name().value();
  }
}
