package dev.waymark.maven;

import static java.util.stream.Collectors.joining;

import dev.waymark.http.HttpMethod;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import dev.waymark.maven.Paths.Probe;
import dev.waymark.maven.Paths.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks the paths of one locked template. Sets of texts say which values are worth trying; the two
 * routers then say whether a path breaks.
 */
final class PathCheck {
  private static final String NOT_REGULAR =
      "a regex here is beyond what can be compared, and no value that was tried shows it";

  private final Comparison comparison;
  private final Site after;
  private final Entrance old;
  private final HttpMethod method;
  private final Findings findings;
  private final Paths paths;

  PathCheck(Comparison comparison, Entrance old, Findings findings) {
    this.comparison = comparison;
    this.after = comparison.after;
    this.old = old;
    this.method = old.route().method();
    this.findings = findings;
    this.paths = new Paths(comparison.before, old, comparison.languages);
  }

  void run() {
    String route = comparison.succession.heirOf(old.route()).map(RouteSpec::summary).orElse("");
    Entrance heir =
        comparison
            .succession
            .heirOf(old)
            .filter(e -> e.route().summary().equals(route))
            .orElse(null);
    if (heir == null) {
      reportGone();
      return;
    }
    boolean sound = true;
    for (int i = 0; i < old.template().variables().size(); i++) {
      sound = sound && keepsVariable(heir, i);
    }
    if (sound && keepsSlash(heir)) {
      checkRivals(heir, heir.template());
      if (heir.isFormer()) {
        checkRivals(heir, heir.route().template());
      }
    }
  }

  private void reportGone() {
    Optional<String> path = paths.plain().map(Probe::text);
    String fate =
        path.flatMap(text -> after.follow(method, text))
            .map(a -> ", and its links now reach " + a.route().summary())
            .orElse("");
    String template = Quoting.json(old.template().text());
    findings.path(
        (old.isFormer()
                ? "its former template " + old.template().text() + " no longer leads to it"
                : "the route is removed or moved")
            + fate,
        path.orElse(old.template().text()),
        path.isEmpty() ? Findings.NO_PATH : "",
        old.isFormer()
            ? "restore formerly = " + template
            : "restore the route, or add formerly = "
                + template
                + " to the "
                + method
                + " route that replaces it");
  }

  /** Returns whether there was nothing to report. */
  private boolean keepsVariable(Entrance heir, int index) {
    Segment was = old.template().variables().get(index);
    Segment now = heir.template().variables().get(index);
    String name = "{" + was.name() + "}";
    if (isSwapped(heir, index)) {
      Optional<Probe> unlike =
          paths
              .working(paths.slots(), -1, List.of())
              .filter(probe -> Set.copyOf(probe.values()).size() == probe.values().size())
              .findFirst();
      report(
          unlike,
          name + " and {" + now.name() + "} have changed places",
          "",
          "put them back, or give them new names if only the names were wrong");
      return false;
    }
    ValueSpec type = old.type(was);
    ValueSpec later = heir.type(now);
    boolean lostRest = was.kind() == Segment.Kind.REST && now.kind() != Segment.Kind.REST;
    if (type.equals(later) && old.constraints(was).equals(heir.constraints(now)) && !lostRest) {
      return true;
    }
    List<Slot> slots = paths.slots();
    Language lost = Language.none();
    for (String constraint : heir.constraints(now)) {
      if (!old.constraints(was).contains(constraint)) {
        lost = lost.or(slots.get(index).allowed().without(comparison.languages.regex(constraint)));
      }
    }
    List<String> texts = new ArrayList<>(Samples.of(type, later));
    texts.addAll(paths.examples(new Slot(index, lost)));
    texts.addAll(paths.examples(slots.get(index)));
    if (!type.equals(later)) {
      texts.addAll(
          paths.examples(
              new Slot(
                  index, slots.get(index).allowed().without(comparison.languages.written(later)))));
    }
    if (lostRest) {
      slots.add(slots.get(index));
    }
    Optional<Probe> broken = firstBroken(heir, paths.working(slots, index, texts));
    String change = name + " was " + describe(old, was) + " and is now " + describe(heir, now);
    String remedy =
        type.basic() == BasicType.ENUM && later.basic() == BasicType.ENUM
            ? QueryCheck.ENUM_REMEDY
            : "keep taking all that it took, and answer unwanted values in the handler";
    if (type.needsTrustIn(later)) {
      report(broken, change, QueryCheck.distrust(type, later), remedy);
    } else if (broken.isPresent()) {
      report(broken, change, "", remedy);
    } else if (!lost.exact() && !lost.isEmpty()) {
      report(broken, change, NOT_REGULAR, remedy);
    } else {
      return true;
    }
    return false;
  }

  /**
   * A name is free to change, but two that trade places have most likely taken their meanings
   * along.
   */
  private boolean isSwapped(Entrance heir, int index) {
    List<String> was = Succession.names(old.template());
    List<String> now = Succession.names(heir.template());
    return !was.get(index).equals(now.get(index))
        && was.contains(now.get(index))
        && now.contains(was.get(index));
  }

  private static String describe(Entrance entrance, Segment variable) {
    return (variable.kind() == Segment.Kind.REST ? "any number of " : "")
        + entrance.type(variable)
        + entrance.constraints(variable).stream()
            .map(regex -> " matching " + regex)
            .collect(joining(" and"));
  }

  private boolean keepsSlash(Entrance heir) {
    if (after.forgivesSlash()
        || old.template().text().endsWith("/") == heir.template().text().endsWith("/")) {
      return true;
    }
    reportGone();
    return false;
  }

  /**
   * Looks for paths that another template takes away, where either of the two is new or changed.
   */
  private void checkRivals(Entrance heir, Template own) {
    boolean moved =
        !own.shape().equals(old.template().shape())
            && !(old.isFormer() && own.shape().equals(old.route().template().shape()));
    List<String> names = Succession.names(heir.template());
    for (Entrance rival : (moved ? after.index : comparison.added).near(own)) {
      boolean sameMethod = rival.route().method() == method;
      boolean sameSlash = rival.template().text().endsWith("/") == own.text().endsWith("/");
      boolean outranks = sameMethod && sameSlash && outranks(rival.template(), own);
      // With the other slash, even another method's route turns a redirect into a 405.
      List<Slot> shared =
          outranks || !sameSlash ? paths.shared(own, names, rival.template()).orElse(null) : null;
      if (shared == null) {
        continue;
      }
      Optional<Probe> broken =
          firstBroken(
              heir,
              paths
                  .working(shared, -1, List.of())
                  .filter(probe -> isTakenBy(rival, own, names, probe)));
      String change =
          rival.summary()
              + " now takes some of "
              + (old.isFormer() ? "the links to its former template" : "its links");
      String remedy = "give that route a template that no link of this one has";
      if (broken.isPresent()) {
        report(broken, change, "", remedy);
      } else if (outranks && isUndecided(rival, shared)) {
        report(broken, change, NOT_REGULAR, remedy);
      }
    }
  }

  private boolean isTakenBy(Entrance rival, Template own, List<String> names, Probe probe) {
    String path =
        Paths.path(
            own,
            Succession.names(own).stream()
                .map(name -> probe.values().get(names.indexOf(name)))
                .toList());
    String bare = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    return Stream.of(bare, bare + "/")
        .flatMap(text -> after.match(rival.route().method(), text).stream())
        .anyMatch(found -> found.shape().equals(rival.shape()));
  }

  /** A single value has been tried on the regex itself, which leaves no doubt. */
  private static boolean isUndecided(Entrance rival, List<Slot> shared) {
    return !rival.template().variables().isEmpty()
        && shared.stream().anyMatch(slot -> !slot.allowed().exact() && !slot.allowed().isSingle());
  }

  static boolean outranks(Template rival, Template own) {
    for (int i = 0; i < Math.min(rival.segments().size(), own.segments().size()); i++) {
      int order = Segment.comparePrecedence(rival.segments().get(i), own.segments().get(i));
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  private Optional<Probe> firstBroken(Entrance heir, Stream<Probe> probes) {
    return probes
        .flatMap(
            probe ->
                Stream.concat(
                    Stream.of(probe),
                    after.forgivesSlash() ? paths.respelled(probe).stream() : Stream.empty()))
        .filter(probe -> !arrives(heir, probe))
        .findFirst();
  }

  /** Whether a path reaches the right route today, with the values that it had. */
  private boolean arrives(Entrance heir, Probe probe) {
    Site.Arrival arrival = after.follow(method, probe.text()).orElse(null);
    if (arrival == null || !arrival.route().summary().equals(heir.route().summary())) {
      return false;
    }
    for (int i = 0; i < probe.values().size(); i++) {
      Segment now = heir.template().variables().get(i);
      ValueSpec type = old.type(old.template().variables().get(i));
      ValueSpec later = heir.type(now);
      List<String> sent = probe.values().get(i);
      // A redirect may drop a variable on purpose.
      if (!arrival.texts().getOrDefault(now.name(), sent).equals(sent)
          || !sent.stream()
              .allMatch(
                  text ->
                      type.sameMeaning(
                          type.read(text).orElseThrow(), later, later.read(text).orElseThrow()))) {
        return false;
      }
    }
    return true;
  }

  private void report(Optional<Probe> broken, String change, String doubt, String remedy) {
    Optional<String> path = broken.or(paths::plain).map(Probe::text);
    findings.path(
        change,
        path.orElse(old.template().text()),
        path.isEmpty() ? Findings.NO_PATH : doubt,
        remedy);
  }
}
