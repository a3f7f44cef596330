package dev.waymark.contract.compare;

import dev.waymark.contract.model.KeySpec;
import dev.waymark.contract.model.RouteSpec;
import dev.waymark.contract.model.ValueSpec;
import dev.waymark.contract.trial.PathSampler;
import dev.waymark.contract.trial.ValueSamples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the breakages of one route of the lock, and completes their examples. */
final class RouteFindings {
  static final String NO_PATH = "no path could be made up for its constraints";

  private final RouteSpec route;
  private final Supplier<Optional<PathSampler.SamplePath>> plain;
  private final Breakages found;

  /** {@code plain} gives a path that worked, and is asked only if there is something to report. */
  RouteFindings(
      RouteSpec route, Supplier<Optional<PathSampler.SamplePath>> plain, Breakages found) {
    this.route = route;
    this.plain = plain;
    this.found = found;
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
    List<String> query = new ArrayList<>();
    List<ValueSpec> types = new ArrayList<>(route.variables().values());
    for (KeySpec key : route.keys()) {
      if (!keys.contains(key) && key.isRequired()) {
        query.add(
            key.write(key.name(), ValueSamples.several(key.type(), Math.max(1, key.minSize()))));
        types.add(key.type());
      }
    }
    if (!pairs.isEmpty()) {
      query.add(pairs);
      keys.forEach(key -> types.add(key.type()));
    }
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
    return new Breakage(route, change, url, doubt.isEmpty() ? unread : doubt, remedy, List.of());
  }
}
