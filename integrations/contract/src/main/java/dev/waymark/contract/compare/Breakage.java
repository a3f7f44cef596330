package dev.waymark.contract.compare;

import dev.waymark.contract.model.RouteSpec;
import dev.waymark.internal.Quoting;

/**
 * A link that worked under the lock, and would now fail or mean something else.
 *
 * @param route the route as the lock has it
 * @param url the example, encoded
 * @param doubt why the example could not be tried in full, or empty if it was
 * @param remedy how to keep the link working
 */
public record Breakage(RouteSpec route, String change, String url, String doubt, String remedy) {
  /** Returns the route and the change, on one line. */
  public String headline() {
    return route.summary() + ": " + change;
  }

  @Override
  public String toString() {
    return headline()
        + (doubt.isEmpty() ? "\n  Breaks:    " : "\n  May break: ")
        + route.method()
        + " "
        + Quoting.shorten(url, 500)
        + (doubt.isEmpty() ? "" : "\n  Unsure:    " + doubt)
        + "\n  Keep it:   "
        + remedy;
  }
}
