package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.trial.PathSampler;
import dev.waymark.contract.internal.trial.PathSampler.SamplePath;
import dev.waymark.contract.internal.trial.TrialRouter;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.Quoting;
import java.util.Optional;

/** Checks that one locked template still leads to its route, and then what else its paths need. */
final class TemplateCheck {
  private final LockComparison comparison;
  private final TrialRouter after;
  private final RouteTemplate old;
  private final HttpMethod method;
  private final RouteFindings findings;
  private final PathSampler paths;

  TemplateCheck(LockComparison comparison, RouteTemplate old, RouteFindings findings) {
    this.comparison = comparison;
    this.after = comparison.after;
    this.old = old;
    this.method = old.route().method();
    this.findings = findings;
    this.paths = new PathSampler(comparison.before, old, comparison.textSets);
  }

  void run() {
    String route = comparison.pairing.successorOf(old.route()).map(RouteSpec::summary).orElse("");
    RouteTemplate successor =
        comparison
            .pairing
            .successorOf(old)
            .filter(e -> e.route().summary().equals(route))
            .orElse(null);
    if (successor == null) {
      reportGone();
      return;
    }
    PathTrial trial = new PathTrial(old, successor, paths, after, findings);
    if (new VariableCheck(comparison.textSets, trial).passes() && keepsSlash(successor)) {
      new ShadowCheck(comparison, trial).run();
    }
  }

  private void reportGone() {
    Optional<String> path = paths.plain().map(SamplePath::text);
    String fate =
        path.flatMap(text -> after.follow(old.route(), text))
            .map(a -> ", and its links now reach " + a.route().summary())
            .orElse("");
    String template = Quoting.json(old.template().text());
    findings.path(
        (old.isFormer()
                ? "its former template " + old.template().text() + " no longer leads to it"
                : "the route is removed or moved")
            + fate,
        path.orElse(old.template().text()),
        path.isEmpty() ? RouteFindings.NO_PATH : "",
        old.route().spring().isPresent()
            ? "restore the handler, or keep "
                + template
                + " among the paths of the mapping that replaces it"
            : old.isFormer()
                ? "restore formerly = " + template
                : "restore the route, or add formerly = "
                    + template
                    + " to the "
                    + method
                    + " route that replaces it");
  }

  private boolean keepsSlash(RouteTemplate successor) {
    if (after.forgivesSlash()
        || old.template().text().endsWith("/") == successor.template().text().endsWith("/")) {
      return true;
    }
    reportGone();
    return false;
  }
}
