package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.trial.TrialBinder;
import dev.waymark.contract.internal.trial.ValueSamples;
import java.util.List;

/**
 * Checks that a route asks no more of a request than it did: headers, an upgrade, or valid values.
 */
final class RequestCheck {
  private final RouteSpec before;
  private final RouteSpec after;
  private final RouteFindings findings;

  RequestCheck(RouteSpec before, RouteSpec after, RouteFindings findings) {
    this.before = before;
    this.after = after;
    this.findings = findings;
  }

  void run() {
    for (String need : after.needs()) {
      if (!before.needs().contains(need)) {
        findings.query(
            "the " + need + " is now required",
            List.of(),
            "",
            "",
            after.spring().isPresent()
                ? "take it out of the mapping, or keep a handler for requests without it"
                : "give it a @Default, or make it Optional");
      }
    }
    if (before.webSocket() != after.webSocket()) {
      findings.query(
          after.webSocket() ? "it now opens a WebSocket" : "it no longer opens a WebSocket",
          List.of(),
          "",
          "",
          "restore the route, and give the new one another template");
    }
    if (before.lenient() && !after.lenient()) {
      reportStrict();
    }
  }

  private void reportStrict() {
    for (KeySpec old : before.keys()) {
      for (String text :
          List.of(
              "~~", "{{", "a".repeat(Math.min(old.type().longest(), ValueSamples.LONGEST) + 1))) {
        String pairs =
            old.kind() == KeySpec.Kind.ROWS
                ? KeySpec.escape(old.name() + "[x]") + "="
                : old.write(old.name(), List.of(text));
        if (!old.isRequired()
            && TrialBinder.bind(old, pairs).isEmpty()
            && after
                .reader(old.pairName(old.name(), 0))
                .filter(now -> TrialBinder.bind(now, pairs).isEmpty())
                .isPresent()) {
          findings.query(
              "a bad value took its default, and is now a 400",
              List.of(old),
              pairs,
              "",
              "restore @Lenient");
          return;
        }
      }
    }
  }
}
