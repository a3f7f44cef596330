package dev.waymark.maven;

import dev.waymark.internal.Quoting;

/**
 * A link that worked under the lock, and would now fail or mean something else.
 *
 * @param route the route as the lock has it
 * @param url the example, encoded
 * @param doubt why the example could not be tried in full, or empty if it was
 * @param remedy how to keep the link working
 */
record Breakage(RouteSpec route, String change, String url, String doubt, String remedy) {
  @Override
  public String toString() {
    return route.summary()
        + ": "
        + change
        + (doubt.isEmpty() ? "\n  Breaks:    " : "\n  May break: ")
        + route.method()
        + " "
        + Quoting.shorten(url, 500)
        + (doubt.isEmpty() ? "" : "\n  Unsure:    " + doubt)
        + "\n  Keep it:   "
        + remedy;
  }
}
