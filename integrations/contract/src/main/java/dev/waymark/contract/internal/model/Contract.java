package dev.waymark.contract.internal.model;

import dev.waymark.routing.TrailingSlash;
import java.util.List;
import java.util.Set;

/**
 * The URLs of one application.
 *
 * @param routerClass the generated router's name, which only a manifest has
 * @param facts the words of each line that it was read from
 */
public record Contract(
    String app,
    String routerClass,
    TrailingSlash trailingSlash,
    List<RouteSpec> routes,
    List<List<String>> facts) {

  /** Whether it is made of Spring controllers. */
  public boolean isSpring() {
    return facts.contains(List.of("dialect", "spring"));
  }

  /** Returns this contract as a lock that lacks these lines would state it. */
  public Contract without(Set<List<String>> lines) {
    return new Contract(
        app,
        routerClass,
        trailingSlash,
        routes,
        facts.stream().filter(fact -> !lines.contains(fact)).toList());
  }

  /** Returns what is left of this application once it is deleted. */
  public Contract emptied() {
    return new Contract(app, routerClass, trailingSlash, List.of(), List.of());
  }
}
