package dev.waymark.contract.internal.compare;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.internal.Quoting;
import java.util.List;

/**
 * A link that worked under the lock, and would now fail or mean something else.
 *
 * @param route the route as the lock has it
 * @param url the example, encoded
 * @param doubt why the example could not be tried in full, or empty if it was
 * @param remedy how to keep the link working
 * @param others the other routes that the same change breaks, as when they share a state
 */
public record Breakage(
    RouteSpec route,
    String change,
    String url,
    String doubt,
    String remedy,
    List<RouteSpec> others) {
  /** No more of the other routes than this are named. */
  private static final int MAX_NAMED = 5;

  /** Returns the route and the change, on one line. */
  public String headline() {
    int count = others.size();
    return route.summary()
        + (count == 0 ? "" : " and " + count + (count == 1 ? " other route" : " other routes"))
        + ": "
        + change;
  }

  /** Returns one breakage for the same change on several routes, with a sure example if any is. */
  static Breakage merge(List<Breakage> alike) {
    Breakage shown =
        alike.stream().filter(one -> one.doubt.isEmpty()).findFirst().orElse(alike.get(0));
    List<RouteSpec> others =
        alike.stream().map(Breakage::route).filter(route -> !route.equals(shown.route)).toList();
    return new Breakage(shown.route, shown.change, shown.url, shown.doubt, shown.remedy, others);
  }

  private String alsoOn() {
    String named = others.stream().limit(MAX_NAMED).map(RouteSpec::summary).collect(joining(", "));
    return others.size() > MAX_NAMED
        ? named + " and " + (others.size() - MAX_NAMED) + " more"
        : named;
  }

  @Override
  public String toString() {
    return headline()
        + (doubt.isEmpty() ? "\n  Breaks:    " : "\n  May break: ")
        + route.method()
        + " "
        + Quoting.shorten(url, 500)
        + (doubt.isEmpty() ? "" : "\n  Unsure:    " + doubt)
        + (others.isEmpty() ? "" : "\n  Also on:   " + alsoOn())
        + "\n  Keep it:   "
        + remedy;
  }
}
