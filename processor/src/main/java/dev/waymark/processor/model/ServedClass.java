package dev.waymark.processor.model;

import java.util.List;

/**
 * The routes that one type declares, with the listed class that serves them: that type itself, or
 * one that implements or extends it.
 *
 * @param origin where the application lists that class
 */
public record ServedClass(
    Instance instance, RouteClass declaration, List<ServedRoute> routes, Origin origin) {
  /** Returns a name such as {@code Products.show}. */
  public String nameOf(RouteModel route) {
    return declaration.type().shortName() + "." + route.name().value();
  }
}
