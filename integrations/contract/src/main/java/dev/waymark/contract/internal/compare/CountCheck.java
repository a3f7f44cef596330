package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.BasicType;
import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.KeySpec.Kind;
import dev.waymark.contract.internal.trial.TrialBinder;
import dev.waymark.contract.internal.trial.ValueSamples;
import dev.waymark.http.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a changed key takes as many values as it did, and keeps them all. */
final class CountCheck {
  /** No more pairs than this get past the router. */
  private static final int MAX_PAIRS = Limits.defaults().queryPairs();

  private final KeySpec old;
  private final KeySpec now;
  private final RouteFindings findings;

  CountCheck(KeySpec old, KeySpec now, RouteFindings findings) {
    this.old = old;
    this.now = now;
    this.findings = findings;
  }

  void run() {
    int least = Math.max(1, old.minSize());
    int most = Math.min(old.isCollection() ? old.maxSize() : 1, MAX_PAIRS);
    List<List<String>> tries = new ArrayList<>();
    for (long count : new long[] {least, 2, now.maxSize() + 1L}) {
      if (count >= least && count <= most) {
        tries.add(ValueSamples.several(old.type(), (int) count));
      }
    }
    if (now.spring() && !old.isCollection() && old.type().writes("a,b")) {
      tries.add(List.of("a,b"));
    }
    if (old.kind() == Kind.LIST && most > 1) {
      tries.add(
          ValueSamples.several(old.type(), 1).stream()
              .flatMap(text -> Collections.nCopies(Math.max(2, least), text).stream())
              .toList());
    }
    if (old.kind() == Kind.ROWS) {
      tries.stream()
          .filter(rows -> rows.size() < now.minSize() || rows.size() > now.maxSize())
          .findFirst()
          .ifPresent(rows -> reportCount(old.write(old.name(), rows), ""));
      return;
    }
    for (List<String> texts : tries) {
      String pairs = old.write(old.name(), texts);
      Optional<List<?>> was = TrialBinder.bind(old, pairs).map(CountCheck::elements);
      Optional<List<?>> is = TrialBinder.bind(now, pairs).map(CountCheck::elements);
      if (was.isPresent() && (is.isEmpty() || !isSame(was.get(), is.get()))) {
        reportCount(pairs, "");
        return;
      }
    }
    checkUntriedSize(most);
  }

  /** A set drops repeated samples, and of a type such as a time zone there are only a few. */
  private void checkUntriedSize(int most) {
    BasicType type = old.type().basic();
    boolean counted = type.isNumber() || type == BasicType.ENUM || type == BasicType.BOOLEAN;
    if (now.kind() != Kind.SET || now.maxSize() >= most || counted) {
      return;
    }
    List<String> texts =
        ValueSamples.several(old.type(), now.maxSize() + 1).stream().distinct().toList();
    reportCount(
        old.write(old.name(), texts),
        "the example needs " + (now.maxSize() + 1) + " different values");
  }

  private void reportCount(String pairs, String doubt) {
    findings.query(
        old.label() + " took " + count(old) + " and now takes " + count(now),
        List.of(old),
        pairs,
        doubt,
        "keep it as it was, or put the new form under a new key");
  }

  private static List<?> elements(Object bound) {
    return bound instanceof Map<?, ?> map
        ? List.copyOf(map.values())
        : bound instanceof Collection<?> all ? List.copyOf(all) : List.of(bound);
  }

  private boolean isSame(List<?> was, List<?> is) {
    // Two constants that became one leave a smaller set, and that is what the alias asks for.
    boolean merged =
        old.kind() == Kind.SET && now.kind() == Kind.SET && old.type().basic() == BasicType.ENUM;
    return merged
        || (was.size() == is.size()
            && IntStream.range(0, was.size())
                .allMatch(i -> old.type().sameMeaning(was.get(i), now.type(), is.get(i))));
  }

  private static String count(KeySpec key) {
    if (!key.isCollection()) {
      return "one value";
    }
    return "a "
        + (key.commaSeparated() ? "comma-separated " : "")
        + (key.kind() == Kind.ROWS ? "list of rows" : key.kind().word())
        + (key.minSize() > 0 ? " of at least " + key.minSize() : "")
        + (key.maxSize() < Integer.MAX_VALUE
            ? (key.minSize() > 0 ? " and" : " of") + " at most " + key.maxSize()
            : "");
  }
}
