package dev.waymark.maven;

import static java.util.stream.Collectors.joining;

import dev.waymark.http.Limits;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import dev.waymark.maven.KeySpec.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the queries of one locked route, by binding the same pairs as it was and as it is. */
final class QueryCheck {
  static final String ENUM_REMEDY =
      "restore the constant, or give its name to another with @WireName(value = ..., aliases = ...)";

  /** No more pairs than this get past the router. */
  private static final int MAX_PAIRS = Limits.defaults().queryPairs();

  private final RouteSpec before;
  private final RouteSpec after;
  private final Findings findings;

  /** For each of today's keys, the locked ones that it reads. */
  private final Map<KeySpec, List<KeySpec>> sources = new HashMap<>();

  QueryCheck(RouteSpec before, RouteSpec after, Findings findings) {
    this.before = before;
    this.after = after;
    this.findings = findings;
  }

  void run() {
    before.keys().forEach(this::check);
    for (KeySpec key : after.keys()) {
      List<KeySpec> earlier = sources.getOrDefault(key, List.of());
      if (key.isRequired() && earlier.isEmpty()) {
        findings.query(
            show(key) + " is new and required",
            List.of(),
            "",
            "",
            "give it a @Default, or make it Optional");
      } else if (earlier.size() > (key.kind() == Kind.MAP ? key.maxSize() : 1)) {
        reportMerged(key, earlier);
      }
    }
    for (String need : after.needs()) {
      if (!before.needs().contains(need)) {
        findings.query(
            "the " + need + " is now required",
            List.of(),
            "",
            "",
            "give it a @Default, or make it Optional");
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

  private void check(KeySpec old) {
    KeySpec now = after.reader(old.pairName(old.name(), 0)).orElse(null);
    if (now == null) {
      findings.query(
          show(old) + " is removed or renamed, so its value is ignored",
          List.of(old),
          telling(old, old.name()),
          "",
          "restore it, or add aliases = "
              + Quoting.json(bare(old.name()))
              + " to the @Param that replaces it"
              + (old.name().contains(".") && old.kind() != Kind.MAP
                  ? "; for a nested state, alias the part that changed"
                  : ""));
      return;
    }
    sources.computeIfAbsent(now, key -> new ArrayList<>()).add(old);
    if (!old.equals(now)
        && keepsSpellings(old, now)
        && keepsAbsence(old, now)
        && keepsValues(old, now)) {
      checkCounts(old, now);
    }
  }

  /** This and the other {@code keeps} methods return whether there was nothing to report. */
  private boolean keepsSpellings(KeySpec old, KeySpec now) {
    for (String spelling : old.spellings()) {
      String name = old.pairName(spelling, 0);
      boolean sameEntry =
          old.kind() != Kind.MAP
              || now.spellings().stream().anyMatch(own -> Ascii.equalsIgnoreCase(own, spelling));
      if (!now.reads(name) || !sameEntry || (old.kind() == Kind.MAP && now.kind() != Kind.MAP)) {
        findings.query(
            "?" + Fact.spell(spelling) + " is no longer read as " + show(old) + " was",
            List.of(old),
            telling(old, spelling),
            "",
            "keep " + Quoting.json(bare(spelling)) + " among the aliases of its @Param");
        return false;
      }
    }
    return true;
  }

  private boolean keepsAbsence(KeySpec old, KeySpec now) {
    if (old.isRequired() || old.alwaysWritten()) {
      return true;
    } else if (now.isRequired()) {
      findings.query(
          show(old) + " is now required", List.of(old), "", "", "let it be absent as before");
      return false;
    }
    boolean had = old.kind() == Kind.DEFAULT;
    boolean has = now.kind() == Kind.DEFAULT;
    if (had == has && (!had || isSameDefault(old, now))) {
      return true;
    }
    findings.query(
        "the default of "
            + show(old)
            + " was "
            + defaultOf(old)
            + " and is now "
            + defaultOf(now)
            + ", and links leave a default out",
        List.of(old),
        "",
        "",
        had
            ? "restore @Default(" + Quoting.json(old.defaultText()) + ")"
            : "leave it with no default, and choose one in the handler");
    return false;
  }

  static boolean isSameDefault(KeySpec old, KeySpec now) {
    Object was = old.type().read(old.defaultText()).orElseThrow();
    return old.type()
        .sameMeaning(was, now.type(), now.type().read(now.defaultText()).orElseThrow());
  }

  private static String defaultOf(KeySpec key) {
    return key.kind() == Kind.DEFAULT ? Fact.spell(key.defaultText()) : "none";
  }

  private boolean keepsValues(KeySpec old, KeySpec now) {
    ValueSpec type = old.type();
    if (type.equals(now.type())) {
      return true;
    }
    String change = show(old) + " was " + type + " and is now " + now.type();
    String remedy =
        type.basic() == BasicType.ENUM && now.type().basic() == BasicType.ENUM
            ? ENUM_REMEDY
            : "keep reading all that it read as it did, or put the new type under a new key";
    if (type.needsTrustIn(now.type())) {
      findings.query(
          change, List.of(old), telling(old, old.name()), distrust(type, now.type()), remedy);
      return false;
    }
    List<String> samples = new ArrayList<>(Samples.of(type, now.type()));
    // An example says more if its value is not the one that a bad value falls back on.
    samples.sort(Comparator.comparing(text -> isDefault(old, text)));
    for (String text : samples) {
      Object value = type.read(text).orElseThrow();
      if (now.type().codec().isAbsent(text)
          || now.type()
              .read(text)
              .filter(later -> type.sameMeaning(value, now.type(), later))
              .isEmpty()) {
        findings.query(
            change, List.of(old), old.write(old.name(), including(old, text)), "", remedy);
        return false;
      }
    }
    return true;
  }

  static String distrust(ValueSpec type, ValueSpec later) {
    return "only your code knows which text "
        + (later.isCustom() ? later : type)
        + " reads; if it is as before, accept the change";
  }

  private void checkCounts(KeySpec old, KeySpec now) {
    int least = Math.max(1, old.minSize());
    int most = Math.min(old.isCollection() ? old.maxSize() : 1, MAX_PAIRS);
    List<List<String>> tries = new ArrayList<>();
    for (long count : new long[] {least, 2, now.maxSize() + 1L}) {
      if (count >= least && count <= most) {
        tries.add(Samples.several(old.type(), (int) count));
      }
    }
    if (old.kind() == Kind.LIST && most > 1) {
      tries.add(
          Samples.several(old.type(), 1).stream()
              .flatMap(text -> Collections.nCopies(Math.max(2, least), text).stream())
              .toList());
    }
    for (List<String> texts : tries) {
      String pairs = old.write(old.name(), texts);
      Optional<List<?>> was = old.bind(pairs).map(QueryCheck::elements);
      Optional<List<?>> is = now.bind(pairs).map(QueryCheck::elements);
      if (was.isPresent() && (is.isEmpty() || !isSame(old, was.get(), now, is.get()))) {
        reportCount(old, now, pairs, "");
        return;
      }
    }
    checkUntriedSize(old, now, most);
  }

  /** A set drops repeated samples, and of a type such as a time zone there are only a few. */
  private void checkUntriedSize(KeySpec old, KeySpec now, int most) {
    BasicType type = old.type().basic();
    boolean counted = type.isNumber() || type == BasicType.ENUM || type == BasicType.BOOLEAN;
    if (now.kind() != Kind.SET || now.maxSize() >= most || counted) {
      return;
    }
    List<String> texts =
        Samples.several(old.type(), now.maxSize() + 1).stream().distinct().toList();
    reportCount(
        old,
        now,
        old.write(old.name(), texts),
        "the example needs " + (now.maxSize() + 1) + " different values");
  }

  private void reportCount(KeySpec old, KeySpec now, String pairs, String doubt) {
    findings.query(
        show(old) + " took " + count(old) + " and now takes " + count(now),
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

  private static boolean isSame(KeySpec old, List<?> was, KeySpec now, List<?> is) {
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
        + key.kind().word()
        + (key.minSize() > 0 ? " of at least " + key.minSize() : "")
        + (key.maxSize() < Integer.MAX_VALUE
            ? (key.minSize() > 0 ? " and" : " of") + " at most " + key.maxSize()
            : "");
  }

  private void reportMerged(KeySpec key, List<KeySpec> earlier) {
    StringJoiner pairs = new StringJoiner("&");
    for (int i = 0; i < earlier.size(); i++) {
      KeySpec old = earlier.get(i);
      List<String> texts = Samples.several(old.type(), i + Math.max(1, old.minSize()));
      pairs.add(old.write(old.name(), texts.subList(Math.min(i, texts.size()), texts.size())));
    }
    findings.query(
        earlier.stream().map(QueryCheck::show).collect(joining(" and "))
            + " are now all read as "
            + show(key),
        earlier,
        pairs.toString(),
        "",
        "keep a key for each");
  }

  private void reportStrict() {
    for (KeySpec old : before.keys()) {
      for (String text :
          List.of(
              "~~",
              "{{",
              "a".repeat(Math.min(ValueSpec.length(old.type().max()), Samples.LONGEST) + 1))) {
        String pairs = old.write(old.name(), List.of(text));
        if (!old.isRequired()
            && old.bind(pairs).isEmpty()
            && after
                .reader(old.pairName(old.name(), 0))
                .filter(now -> now.bind(pairs).isEmpty())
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

  /** Returns pairs that say something else than no pair does. */
  private static String telling(KeySpec key, String spelling) {
    List<String> samples = Samples.of(key.type(), key.type());
    String text =
        samples.stream().filter(one -> !isDefault(key, one)).findFirst().orElse(key.defaultText());
    return key.write(spelling, including(key, text));
  }

  private static boolean isDefault(KeySpec key, String text) {
    return key.kind() == Kind.DEFAULT
        && key.type().read(text).equals(key.type().read(key.defaultText()));
  }

  /** Returns as few values as the key took, of which this is the first. */
  private static List<String> including(KeySpec key, String text) {
    Stream<String> others =
        Samples.several(key.type(), key.minSize()).stream().filter(other -> !other.equals(text));
    return Stream.concat(Stream.of(text), Stream.concat(others, Stream.generate(() -> text)))
        .limit(Math.max(1, key.minSize()))
        .toList();
  }

  /** A map's prefix is declared without its dot. */
  private static String bare(String spelling) {
    return spelling.replaceFirst("\\.$", "");
  }

  private static String show(KeySpec key) {
    return "?" + Fact.spell(key.name()) + (key.kind() == Kind.MAP ? "*" : "");
  }
}
