package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.Contract;
import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.trial.PathSampler;
import dev.waymark.contract.internal.trial.TemplateIndex;
import dev.waymark.contract.internal.trial.TextSets;
import dev.waymark.contract.internal.trial.TrialRouter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the links that worked under a locked contract, and do not under today's. */
public final class LockComparison {
  final TrialRouter before;
  final TrialRouter after;
  final RoutePairing pairing;

  /** Today's templates whose shape the lock lacks. */
  final TemplateIndex added;

  final TextSets textSets = new TextSets();

  public LockComparison(Contract locked, Contract current) {
    before = new TrialRouter(locked);
    after = new TrialRouter(current);
    pairing = new RoutePairing(before, after);
    added =
        new TemplateIndex(
            after.templates().stream()
                .filter(now -> before.withShape(now.shape()).isEmpty())
                .toList());
  }

  /**
   * Pairs each locked application with today's of that name. One that was renamed is paired with
   * the new one that keeps most of its links, and one that was deleted with an empty one.
   */
  public static List<LockComparison> of(List<Contract> locked, List<Contract> current) {
    List<Contract> unclaimed = new ArrayList<>(current);
    unclaimed.removeIf(app -> locked.stream().anyMatch(old -> old.app().equals(app.app())));
    List<LockComparison> all = new ArrayList<>();
    for (Contract old : locked) {
      LockComparison comparison =
          current.stream()
              .filter(app -> app.app().equals(old.app()))
              .map(app -> new LockComparison(old, app))
              .findFirst()
              .or(
                  () ->
                      unclaimed.stream()
                          .map(app -> new LockComparison(old, app))
                          .min(Comparator.comparingInt(LockComparison::brokenRoutes)))
              .orElseGet(() -> new LockComparison(old, old.emptied()));
      all.add(comparison);
    }
    return all;
  }

  private int brokenRoutes() {
    return breakages().stream().mapToInt(breakage -> 1 + breakage.others().size()).sum();
  }

  /** Returns the breakages of several applications. */
  public static List<Breakage> breakages(List<LockComparison> comparisons) {
    return comparisons.stream().flatMap(comparison -> comparison.breakages().stream()).toList();
  }

  public List<Breakage> breakages() {
    Breakages found = new Breakages();
    boolean slashToReport = before.forgivesSlash() && !after.forgivesSlash();
    for (RouteSpec route : before.contract().routes()) {
      PathSampler paths = new PathSampler(before, route.present(), textSets);
      RouteFindings findings = new RouteFindings(route, paths::plain, found);
      Optional<RouteSpec> successor = pairing.successorOf(route);
      for (RouteTemplate routeTemplate : route.templates()) {
        // The former templates of a route that is gone would only say so again.
        if (successor.isPresent() || !routeTemplate.isFormer()) {
          new TemplateCheck(this, routeTemplate, findings).run();
        }
      }
      if (successor.isPresent()) {
        new QueryCheck(route, successor.get(), findings).run();
        new RequestCheck(route, successor.get(), findings).run();
        slashToReport = slashToReport && !reportSlash(route, paths, findings);
      }
    }
    return found.toList();
  }

  /**
   * Returns today's applications as the next lock is to state them, given the links of the last.
   */
  public static List<Contract> nextLock(List<Contract> current, List<LockComparison> history) {
    List<Contract> next = new ArrayList<>();
    for (Contract app : current) {
      Set<List<String>> untrue = new HashSet<>();
      history.stream()
          .filter(comparison -> comparison.after.contract().app().equals(app.app()))
          .forEach(comparison -> untrue.addAll(comparison.onceOmitted()));
      next.add(app.without(untrue));
    }
    return next;
  }

  /**
   * In a lock, {@code always-written} says that no link lacks the key, so that its default may
   * change. Where links were written before {@code alwaysWrite} was set, that is not so until a
   * change of the default has been accepted.
   */
  private Set<List<String>> onceOmitted() {
    Set<List<String>> untrue = new HashSet<>();
    for (RouteSpec old : before.contract().routes()) {
      RouteSpec now = pairing.successorOf(old).orElse(null);
      if (now == null) {
        continue;
      }
      onceOmitted("?", old.keys(), now.keys())
          .forEach(
              key ->
                  untrue.add(
                      List.of(now.template().text(), now.method().name(), key, "always-written")));
    }
    return untrue;
  }

  private static List<String> onceOmitted(String prefix, List<KeySpec> old, List<KeySpec> now) {
    List<String> subjects = new ArrayList<>();
    for (KeySpec key : now) {
      List<KeySpec> earlier =
          old.stream().filter(was -> key.reads(was.pairName(was.name(), 0))).toList();
      if (key.alwaysWritten()
          && earlier.stream()
              .allMatch(
                  was ->
                      !was.isRequired()
                          && !was.alwaysWritten()
                          && was.kind() == KeySpec.Kind.DEFAULT
                          && was.hasSameDefaultAs(key))) {
        subjects.add(prefix + key.name());
      }
      earlier.forEach(
          was ->
              subjects.addAll(
                  onceOmitted(prefix + key.name() + KeySpec.IN_ROW, was.columns(), key.columns())));
    }
    return subjects;
  }

  /** One example does for the whole application. */
  private boolean reportSlash(RouteSpec route, PathSampler paths, RouteFindings findings) {
    Optional<PathSampler.SamplePath> lost =
        paths
            .plain()
            .flatMap(paths::respelled)
            .filter(sample -> after.follow(route, sample.text()).isEmpty());
    lost.ifPresent(
        sample ->
            findings.path(
                "trailing slashes are now strict, here and for every other route",
                sample.text(),
                "",
                "restore trailingSlash = TrailingSlash."
                    + before.contract().trailingSlash()
                    + " on the @WebApp"));
    return lost.isPresent();
  }
}
