package dev.waymark.maven;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the links that worked under a locked contract, and do not under today's. */
final class Comparison {
  final Site before;
  final Site after;
  final Succession succession;

  /** Today's templates whose shape the lock lacks. */
  final TemplateIndex added;

  final Languages languages = new Languages();

  Comparison(Contract locked, Contract current) {
    before = new Site(locked);
    after = new Site(current);
    succession = new Succession(before, after);
    added =
        new TemplateIndex(
            after.entrances().stream()
                .filter(now -> before.withShape(now.shape()).isEmpty())
                .toList());
  }

  /**
   * Pairs each locked application with today's of that name. One that was renamed is paired with
   * the new one that keeps most of its links, and one that was deleted with an empty one.
   */
  static List<Comparison> of(List<Contract> locked, List<Contract> current) {
    List<Contract> unclaimed = new ArrayList<>(current);
    unclaimed.removeIf(app -> locked.stream().anyMatch(old -> old.app().equals(app.app())));
    List<Comparison> all = new ArrayList<>();
    for (Contract old : locked) {
      Comparison comparison =
          current.stream()
              .filter(app -> app.app().equals(old.app()))
              .map(app -> new Comparison(old, app))
              .findFirst()
              .or(
                  () ->
                      unclaimed.stream()
                          .map(app -> new Comparison(old, app))
                          .min(Comparator.comparingInt(c -> c.breakages().size())))
              .orElseGet(() -> new Comparison(old, old.emptied()));
      all.add(comparison);
    }
    return all;
  }

  List<Breakage> breakages() {
    List<Breakage> found = new ArrayList<>();
    boolean slashToReport = before.forgivesSlash() && !after.forgivesSlash();
    for (RouteSpec route : before.contract.routes()) {
      Paths paths = new Paths(before, route.entrances().get(0), languages);
      Findings findings = new Findings(route, paths::plain, found);
      Optional<RouteSpec> heir = succession.heirOf(route);
      for (Entrance entrance : route.entrances()) {
        // The former templates of a route that is gone would only say so again.
        if (heir.isPresent() || !entrance.isFormer()) {
          new PathCheck(this, entrance, findings).run();
        }
      }
      if (heir.isPresent()) {
        new QueryCheck(route, heir.get(), findings).run();
        slashToReport = slashToReport && !reportSlash(route, paths, findings);
      }
    }
    return found;
  }

  /** One example does for the whole application. */
  private boolean reportSlash(RouteSpec route, Paths paths, Findings findings) {
    Optional<Paths.Probe> lost =
        paths
            .plain()
            .flatMap(paths::respelled)
            .filter(probe -> after.follow(route.method(), probe.text()).isEmpty());
    lost.ifPresent(
        probe ->
            findings.path(
                "trailing slashes are now strict, here and for every other route",
                probe.text(),
                "",
                "restore trailingSlash = TrailingSlash."
                    + before.contract.trailingSlash()
                    + " on the @WebApp"));
    return lost.isPresent();
  }
}
