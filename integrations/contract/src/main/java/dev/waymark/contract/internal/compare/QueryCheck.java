package dev.waymark.contract.internal.compare;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.KeySpec.Kind;
import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.trial.ValueSamples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Pairs the keys of one locked route, or of its rows, with today's, and checks each that is gone,
 * new or changed.
 */
final class QueryCheck {
  private final List<KeySpec> before;
  private final List<KeySpec> after;
  private final RouteFindings findings;

  /** For each of today's keys, the locked ones that it reads. */
  private final Map<KeySpec, List<KeySpec>> sources = new HashMap<>();

  QueryCheck(RouteSpec before, RouteSpec after, RouteFindings findings) {
    this(before.keys(), after.keys(), findings);
  }

  private QueryCheck(List<KeySpec> before, List<KeySpec> after, RouteFindings findings) {
    this.before = before;
    this.after = after;
    this.findings = findings;
  }

  void run() {
    before.forEach(this::check);
    for (KeySpec key : after) {
      List<KeySpec> earlier = sources.getOrDefault(key, List.of());
      if (key.isRequired() && earlier.isEmpty()) {
        findings.query(
            key.label() + " is new and required",
            List.of(),
            "",
            "",
            key.spring()
                ? "give its @RequestParam a defaultValue, or required = false"
                : "give it a @Default, or make it Optional");
      } else if (earlier.size() > (key.kind() == Kind.MAP ? key.maxSize() : 1)) {
        reportMerged(key, earlier);
      }
    }
  }

  private void check(KeySpec old) {
    KeySpec now =
        after.stream()
            .filter(key -> key.reads(old.pairName(old.name(), 0)))
            .findFirst()
            .orElse(null);
    if (now == null) {
      findings.query(
          old.label() + " is removed or renamed, so its value is ignored",
          List.of(old),
          QueryExamples.telling(old, old.name()),
          "",
          old.spring()
              ? "restore it, or keep its name with @RequestParam("
                  + KeyCheck.asDeclared(old.name())
                  + ")"
              : "restore it, or add aliases = "
                  + KeyCheck.asDeclared(old.name())
                  + " to the @Param that replaces it"
                  + (old.name().contains(".") && old.kind() != Kind.MAP
                      ? "; for a nested state, alias the part that changed"
                      : ""));
      return;
    }
    sources.computeIfAbsent(now, key -> new ArrayList<>()).add(old);
    if (!old.equals(now) && new KeyCheck(old, now, findings).passes()) {
      new CountCheck(old, now, findings).run();
      new QueryCheck(old.columns(), now.columns(), findings.inRowOf(old)).run();
    }
  }

  private void reportMerged(KeySpec key, List<KeySpec> earlier) {
    StringJoiner pairs = new StringJoiner("&");
    for (int i = 0; i < earlier.size(); i++) {
      KeySpec old = earlier.get(i);
      List<String> texts = ValueSamples.several(old.type(), i + Math.max(1, old.minSize()));
      pairs.add(old.write(old.name(), texts.subList(Math.min(i, texts.size()), texts.size())));
    }
    findings.query(
        earlier.stream().map(KeySpec::label).collect(joining(" and "))
            + " are now all read as "
            + key.label(),
        earlier,
        pairs.toString(),
        "",
        "keep a key for each");
  }
}
