package dev.waymark.maven;

import static java.util.stream.Collectors.joining;

import dev.waymark.http.HttpMethod;
import dev.waymark.internal.Percent;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up paths that worked through one entrance of the lock. */
final class Paths {
  /**
   * A path with the text of each variable, in the order of the template.
   *
   * @param text encoded
   */
  record Probe(String text, List<List<String>> values) {}

  /**
   * A place for one segment of a variable's value.
   *
   * @param variable the index of that variable
   * @param allowed what may stand there
   */
  record Slot(int variable, Language allowed) {}

  /** Bounds the combinations of values that are tried for one question. */
  private static final int MAX_TRIES = 2000;

  private final Site site;
  private final Entrance entrance;
  private final Languages languages;
  private final List<Segment> variables;

  Paths(Site site, Entrance entrance, Languages languages) {
    this.site = site;
    this.entrance = entrance;
    this.languages = languages;
    this.variables = entrance.template().variables();
  }

  /** Returns a slot for each variable, with all that links wrote there. */
  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (Segment variable : variables) {
      Language written = languages.written(entrance.type(variable));
      slots.add(
          new Slot(slots.size(), written.and(languages.values(entrance.constraints(variable)))));
    }
    return slots;
  }

  /** Returns the plainest path that worked. */
  Optional<Probe> plain() {
    return working(slots(), -1, List.of()).findFirst();
  }

  /**
   * Returns working paths that fill these slots.
   *
   * @param focus the variable that is to take each of {@code texts} in place of examples, or -1
   */
  Stream<Probe> working(List<Slot> slots, int focus, List<String> texts) {
    List<List<String>> choices = new ArrayList<>();
    long combinations = 1;
    for (Slot slot : slots) {
      ValueSpec type = entrance.type(variables.get(slot.variable));
      List<String> all =
          (slot.variable == focus ? texts : examples(slot))
              .stream().filter(type::writes).distinct().toList();
      choices.add(all);
      combinations = Math.min(combinations * all.size(), Integer.MAX_VALUE);
    }
    // The diagonal comes first: it has each choice of each slot, however early the rest is cut off.
    int longest = combinations == 0 ? 0 : choices.stream().mapToInt(List::size).max().orElse(1);
    Stream<Probe> diagonal =
        IntStream.range(0, longest).mapToObj(n -> probe(slots, choices, n, false));
    Stream<Probe> rest =
        IntStream.range(0, (int) Math.min(combinations, MAX_TRIES))
            .mapToObj(n -> probe(slots, choices, n, true));
    return Stream.concat(diagonal, rest).filter(probe -> works(probe.text));
  }

  /** Includes values on either side of each template that may have taken some away in the lock. */
  List<String> examples(Slot slot) {
    Segment variable = variables.get(slot.variable);
    ValueSpec type = entrance.type(variable);
    List<String> examples = new ArrayList<>();
    Samples.of(type, type).stream()
        .filter(slot.allowed.automaton()::run)
        .limit(4)
        .forEach(examples::add);
    examples.addAll(slot.allowed.examples(languages));
    Language whole = slot.allowed.between(variable.prefix(), variable.suffix());
    Language free = whole;
    Set<String> literals = new TreeSet<>();
    Map<String, Segment> patterns = new TreeMap<>();
    int position = entrance.template().segments().indexOf(variable);
    for (Entrance rival : site.index.near(entrance.template())) {
      List<Segment> theirs = rival.template().segments();
      if (position < theirs.size()
          && Segment.comparePrecedence(theirs.get(position), variable) < 0) {
        Segment segment = theirs.get(position);
        if (segment.kind() != Segment.Kind.LITERAL) {
          patterns.put(segment.shape(), segment);
        } else if (!segment.prefix().isEmpty()) {
          literals.add(segment.prefix());
        }
      }
    }
    for (Segment pattern : patterns.values()) {
      examples.addAll(values(whole.without(languages.segment(pattern)), variable));
      free = free.without(languages.segment(pattern));
    }
    if (!literals.isEmpty() || patterns.size() > 1) {
      examples.addAll(values(free.without(Language.anyOf(literals)), variable));
    }
    return examples;
  }

  private List<String> values(Language segments, Segment variable) {
    return segments.within(variable.prefix(), variable.suffix()).examples(languages);
  }

  private Probe probe(List<Slot> slots, List<List<String>> choices, int number, boolean counting) {
    List<List<String>> values = new ArrayList<>();
    variables.forEach(variable -> values.add(new ArrayList<>()));
    int left = number;
    for (int i = 0; i < slots.size(); i++) {
      List<String> all = choices.get(i);
      values.get(slots.get(i).variable).add(all.get(left % all.size()));
      left = counting ? left / all.size() : left;
    }
    return new Probe(path(entrance.template(), values), values);
  }

  /** Writes a path as a link builder does. */
  static String path(Template template, List<List<String>> values) {
    StringBuilder path = new StringBuilder();
    Iterator<List<String>> next = values.iterator();
    for (Segment segment : template.segments()) {
      path.append('/').append(Percent.encode(segment.prefix(), Percent.SEGMENT));
      if (segment.kind() != Segment.Kind.LITERAL) {
        path.append(
            next.next().stream()
                .map(text -> Percent.encode(text, Percent.PATH_VALUE))
                .collect(joining("/")));
      }
      path.append(Percent.encode(segment.suffix(), Percent.SEGMENT));
    }
    return path.toString();
  }

  private boolean works(String path) {
    HttpMethod method = entrance.route().method();
    return site.match(method, path)
            .filter(found -> found.shape().equals(entrance.shape()))
            .isPresent()
        && reaches(path);
  }

  private boolean reaches(String path) {
    return site.follow(entrance.route().method(), path)
        .filter(arrival -> arrival.route().summary().equals(entrance.route().summary()))
        .isPresent();
  }

  /** Returns the path with the other spelling of its trailing slash, if that worked only so. */
  Optional<Probe> respelled(Probe probe) {
    String text = probe.text;
    String other = text.endsWith("/") ? text.substring(0, text.length() - 1) : text + "/";
    return other.isEmpty()
            || site.match(entrance.route().method(), other).isPresent()
            || !reaches(other)
        ? Optional.empty()
        : Optional.of(new Probe(other, probe.values));
  }

  /**
   * Narrows the slots to the values with which a template yields a path that a rival takes too.
   *
   * @param own a template that these paths come to today, as they are or by a redirect
   * @param names today's name of each variable
   * @return empty if there are no such values
   */
  Optional<List<Slot>> shared(Template own, List<String> names, Template rival) {
    List<Segment> ours = TemplateIndex.segments(own);
    List<Segment> theirs = TemplateIndex.segments(rival);
    List<Slot> whole = slots();
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < Math.max(ours.size(), theirs.size()); i++) {
      Segment segment = ours.get(Math.min(i, ours.size() - 1));
      Language taken = languages.segment(theirs.get(Math.min(i, theirs.size() - 1)));
      if (segment.kind() == Segment.Kind.LITERAL) {
        if (!taken.automaton().run(segment.prefix())) {
          return Optional.empty();
        }
        continue;
      }
      int variable = names.indexOf(segment.name());
      Language allowed =
          whole.get(variable).allowed.and(taken.within(segment.prefix(), segment.suffix()));
      if (allowed.isEmpty()
          || (i >= ours.size() && variables.get(variable).kind() != Segment.Kind.REST)) {
        return Optional.empty();
      }
      slots.add(new Slot(variable, allowed));
    }
    whole.stream()
        .filter(slot -> slots.stream().noneMatch(set -> set.variable == slot.variable))
        .toList()
        .forEach(slots::add);
    return Optional.of(slots);
  }
}
