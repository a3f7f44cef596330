package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.KeySpec.Kind;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.contract.internal.model.Words;
import dev.waymark.contract.internal.trial.ValueSamples;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Checks that a changed key has the names, the default and the values that it had. */
final class KeyCheck {
  private final KeySpec old;
  private final KeySpec now;
  private final RouteFindings findings;

  KeyCheck(KeySpec old, KeySpec now, RouteFindings findings) {
    this.old = old;
    this.now = now;
    this.findings = findings;
  }

  /** Reports the first change that breaks a link, and returns whether there was none. */
  boolean passes() {
    return keepsSpellings() && keepsAbsence() && keepsValues();
  }

  private boolean keepsSpellings() {
    for (String spelling : old.spellings()) {
      String name = old.pairName(spelling, 0);
      boolean sameEntry =
          old.kind() != Kind.MAP
              || now.spellings().stream().anyMatch(own -> Ascii.equalsIgnoreCase(own, spelling));
      if (!now.reads(name)
          || !sameEntry
          || (old.kind() == Kind.MAP && now.kind() != Kind.MAP)
          || (old.kind() == Kind.ROWS) != (now.kind() == Kind.ROWS)) {
        findings.query(
            "?" + Words.spell(spelling) + " is no longer read as " + old.label() + " was",
            List.of(old),
            QueryExamples.telling(old, spelling),
            "",
            now.spring()
                ? "keep a parameter that reads " + asDeclared(spelling) + " as before"
                : "keep " + asDeclared(spelling) + " among the aliases of its @Param");
        return false;
      }
    }
    return true;
  }

  private boolean keepsAbsence() {
    if (old.isRequired() || old.alwaysWritten()) {
      return true;
    } else if (now.isRequired()) {
      findings.query(
          old.label() + " is now required", List.of(old), "", "", "let it be absent as before");
      return false;
    }
    boolean had = old.kind() == Kind.DEFAULT;
    boolean has = now.kind() == Kind.DEFAULT;
    if (had == has && (!had || old.hasSameDefaultAs(now))) {
      return true;
    }
    findings.query(
        "the default of "
            + old.label()
            + " was "
            + defaultOf(old)
            + " and is now "
            + defaultOf(now)
            + ", and links leave a default out",
        List.of(old),
        "",
        "",
        had
            ? (now.spring()
                ? "restore defaultValue = " + Quoting.json(old.defaultText())
                : "restore @Default(" + Quoting.json(old.defaultText()) + ")")
            : "leave it with no default, and choose one in the handler");
    return false;
  }

  private static String defaultOf(KeySpec key) {
    return key.kind() == Kind.DEFAULT ? Words.spell(key.defaultText()) : "none";
  }

  private boolean keepsValues() {
    ValueSpec type = old.type();
    if (type.equals(now.type())) {
      return true;
    }
    String change = old.label() + " was " + type + " and is now " + now.type();
    String remedy =
        TypeAdvice.remedy(
            type,
            now.type(),
            "keep reading all that it read as it did, or put the new type under a new key");
    if (type.needsTrustIn(now.type())) {
      findings.query(
          change,
          List.of(old),
          QueryExamples.telling(old, old.name()),
          TypeAdvice.doubt(type, now.type()),
          remedy);
      return false;
    }
    List<String> samples = new ArrayList<>(ValueSamples.of(type, now.type()));
    // An example says more if its value is not the one that a bad value falls back on.
    samples.sort(Comparator.comparing(text -> QueryExamples.isDefault(old, text)));
    for (String text : samples) {
      Object value = type.read(text).orElseThrow();
      if (now.type().codec().isAbsent(text)
          || now.type()
              .read(text)
              .filter(later -> type.sameMeaning(value, now.type(), later))
              .isEmpty()) {
        findings.query(
            change,
            List.of(old),
            old.write(old.name(), QueryExamples.including(old, text)),
            "",
            remedy);
        return false;
      }
    }
    return true;
  }

  /** Returns a spelling as a {@code @Param} has it: quoted, and a map's prefix without its dot. */
  static String asDeclared(String spelling) {
    return Quoting.json(spelling.replaceFirst("\\.$", ""));
  }
}
