package dev.waymark.contract.internal.compare;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.contract.internal.trial.PathSampler;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Collects the breakages of one route of the lock, and completes their examples. */
final class RouteFindings {
  static final String NO_PATH = "no path could be made up for its constraints";

  private final RouteSpec route;
  private final Supplier<Optional<PathSampler.SamplePath>> plain;
  private final Breakages found;

  /** The lists of states that the findings are within, outermost first. */
  private final List<KeySpec> within;

  /** {@code plain} gives a path that worked, and is asked only if there is something to report. */
  RouteFindings(
      RouteSpec route, Supplier<Optional<PathSampler.SamplePath>> plain, Breakages found) {
    this(route, plain, found, List.of());
  }

  private RouteFindings(
      RouteSpec route,
      Supplier<Optional<PathSampler.SamplePath>> plain,
      Breakages found,
      List<KeySpec> within) {
    this.within = within;
    this.route = route;
    this.plain = plain;
    this.found = found;
  }

  /** Returns what takes findings about the keys of a row, and shows them in the first row. */
  RouteFindings inRowOf(KeySpec rows) {
    return new RouteFindings(
        route, plain, found, Stream.concat(within.stream(), Stream.of(rows)).toList());
  }

  /** Reports a path that breaks whatever its query is. */
  void path(String change, String path, String doubt, String remedy) {
    found.add(breakage(change, path, List.of(), "", doubt, remedy));
  }

  /**
   * Reports a query that breaks.
   *
   * @param keys the keys that {@code pairs} is about, even if it leaves them out
   */
  void query(String change, List<KeySpec> keys, String pairs, String doubt, String remedy) {
    Optional<String> path = plain.get().map(PathSampler.SamplePath::text);
    found.addShared(
        breakage(
            change,
            path.orElse(route.template().text()),
            keys,
            pairs,
            path.isEmpty() ? NO_PATH : doubt,
            remedy));
  }

  private Breakage breakage(
      String change, String path, List<KeySpec> keys, String pairs, String doubt, String remedy) {
    List<ValueSpec> types = new ArrayList<>(route.variables().values());
    List<String> query = new ExampleQuery(types).of(route.keys(), within, keys, pairs);
    String place =
        within.stream().map(rows -> "in a row of " + rows.label() + ", ").collect(joining());
    String unread =
        types.stream()
            .filter(ValueSpec::isCustom)
            .map(
                type ->
                    "only "
                        + type
                        + " knows which text it reads, so the example may need another value")
            .findFirst()
            .orElse("");
    String url = query.isEmpty() ? path : path + "?" + String.join("&", query);
    return new Breakage(
        route, place + change, url, doubt.isEmpty() ? unread : doubt, remedy, List.of());
  }
}
