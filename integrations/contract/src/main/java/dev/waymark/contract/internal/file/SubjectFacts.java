package dev.waymark.contract.internal.file;

import dev.waymark.codec.Codecs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The facts about one subject: an application, a route, a variable or a key. */
final class SubjectFacts {
  private final int start;
  private final List<Fact> all = new ArrayList<>();
  private final Set<String> asked = new HashSet<>();

  /** {@code start} is the number of words that name the subject. */
  SubjectFacts(int start) {
    this.start = start;
  }

  void add(Fact fact) {
    all.add(fact);
  }

  /** Returns the lines that state this, each of which must have so many more words. */
  List<Fact> named(String name, int arguments) {
    asked.add(name);
    List<Fact> found = all.stream().filter(fact -> fact.word(start).equals(name)).toList();
    for (Fact fact : found) {
      if (fact.words().size() != start + 1 + arguments) {
        throw fact.refused(
            "needs " + arguments + (arguments == 1 ? " word" : " words") + " after " + name);
      }
    }
    return found;
  }

  boolean has(String name) {
    return !named(name, 0).isEmpty();
  }

  List<String> each(String name) {
    return named(name, 1).stream().map(fact -> fact.word(start + 1)).toList();
  }

  /** A merge may repeat a line, which does no harm unless the two differ. */
  Optional<String> one(String name) {
    List<Fact> found = named(name, 1);
    for (Fact fact : found) {
      if (!fact.words().equals(found.get(0).words())) {
        throw fact.refused("contradicts line " + found.get(0).line());
      }
    }
    return found.stream().findFirst().map(fact -> fact.word(start + 1));
  }

  private long number(String name, long fallback) {
    try {
      return one(name).map(Long::parseLong).orElse(fallback);
    } catch (NumberFormatException e) {
      throw named(name, 1).get(0).refused("needs a whole number");
    }
  }

  Optional<BigDecimal> decimal(String name) {
    try {
      return one(name).map(Codecs.BIG_DECIMAL::parse);
    } catch (IllegalArgumentException e) {
      throw named(name, 1).get(0).refused("needs a number");
    }
  }

  int count(String name, int fallback) {
    long number = number(name, fallback);
    if (number < 0 || number > Integer.MAX_VALUE) {
      throw named(name, 1).get(0).refused("needs a count");
    }
    return (int) number;
  }

  /** Refuses any fact that was not asked for, since to skip it would be to drop a promise. */
  void finish() {
    for (Fact fact : all) {
      if (fact.words().size() > start && !asked.contains(fact.word(start))) {
        throw fact.refused("states something unknown");
      }
    }
  }

  UnreadableFileException refused(String problem) {
    return all.get(0).refused("is about something that " + problem);
  }
}
