package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.Templates;
import dev.waymark.contract.internal.trial.PathSampler;
import dev.waymark.contract.internal.trial.PathSampler.SamplePath;
import dev.waymark.contract.internal.trial.PathSampler.Slot;
import dev.waymark.contract.internal.trial.TemplateIndex;
import dev.waymark.contract.internal.trial.TrialRouter;
import dev.waymark.internal.template.Template;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that no other template has taken away some of the paths of a locked one. */
final class ShadowCheck {
  private final PathTrial trial;
  private final RouteTemplate old;
  private final RouteTemplate successor;
  private final PathSampler paths;
  private final TrialRouter after;
  private final TemplateIndex added;

  ShadowCheck(LockComparison comparison, PathTrial trial) {
    this.after = comparison.after;
    this.added = comparison.added;
    this.trial = trial;
    this.old = trial.old;
    this.successor = trial.successor;
    this.paths = trial.paths;
  }

  void run() {
    checkRivals(successor.template());
    if (successor.isFormer()) {
      checkRivals(successor.route().template());
    }
  }

  /**
   * Looks for paths that another template takes away, where either of the two is new or changed.
   */
  private void checkRivals(Template own) {
    boolean moved =
        !own.shape().equals(old.template().shape())
            && !(old.isFormer() && own.shape().equals(old.route().template().shape()));
    List<String> names = Templates.names(successor.template());
    for (RouteTemplate rival : moved ? after.near(own) : added.near(own)) {
      boolean sameMethod = rival.route().method() == old.route().method();
      boolean sameSlash = rival.template().text().endsWith("/") == own.text().endsWith("/");
      boolean outranks =
          !rival.equals(successor)
              && sameMethod
              && sameSlash
              && after.outranks(rival.template(), own);
      // With the other slash, even another method's route turns a redirect into a 405.
      List<Slot> shared =
          outranks || !sameSlash ? paths.shared(own, names, rival.template()).orElse(null) : null;
      if (shared == null) {
        continue;
      }
      Optional<SamplePath> broken =
          trial.firstBroken(
              paths
                  .working(shared, -1, List.of())
                  .filter(sample -> isTakenBy(rival, own, names, sample)));
      String change =
          rival.summary()
              + " now takes some of "
              + (old.isFormer() ? "the links to its former template" : "its links");
      String remedy =
          old.route().spring().isPresent()
              ? "give that handler a path that no link of this one has"
              : "give that route a template that no link of this one has";
      if (broken.isPresent()) {
        trial.report(broken, change, "", remedy);
      } else if (outranks && isUndecided(rival, shared)) {
        trial.report(broken, change, PathTrial.NOT_REGULAR, remedy);
      }
    }
  }

  private boolean isTakenBy(
      RouteTemplate rival, Template own, List<String> names, SamplePath sample) {
    String path =
        PathSampler.path(
            own,
            Templates.names(own).stream()
                .map(name -> sample.values().get(names.indexOf(name)))
                .toList());
    String bare = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    return Stream.of(bare, bare + "/")
        .flatMap(text -> after.match(rival.route(), text).stream())
        .anyMatch(found -> found.shape().equals(rival.shape()));
  }

  /** A single value has been tried on the regex itself, which leaves no doubt. */
  private static boolean isUndecided(RouteTemplate rival, List<Slot> shared) {
    return !rival.template().variables().isEmpty()
        && shared.stream()
            .anyMatch(slot -> !slot.allowed().exact() && slot.allowed().only().isEmpty());
  }
}
