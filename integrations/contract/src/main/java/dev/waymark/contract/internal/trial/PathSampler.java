package dev.waymark.contract.internal.trial;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.Templates;
import dev.waymark.contract.internal.model.ValueSpec;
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

/** Makes up paths that worked through one template of the lock. */
public final class PathSampler {
  /**
   * A path with the text of each variable, in the order of the template.
   *
   * @param text encoded
   */
  public record SamplePath(String text, List<List<String>> values) {}

  /**
   * A place for one segment of a variable's value.
   *
   * @param variable the index of that variable
   * @param allowed what may stand there
   */
  public record Slot(int variable, TextSet allowed) {}

  /** Bounds the combinations of values that are tried for one question. */
  private static final int MAX_TRIES = 2000;

  private final TrialRouter router;
  private final RouteTemplate routeTemplate;
  private final TextSets textSets;
  private final List<Segment> variables;

  public PathSampler(TrialRouter router, RouteTemplate routeTemplate, TextSets textSets) {
    this.router = router;
    this.routeTemplate = routeTemplate;
    this.textSets = textSets;
    this.variables = routeTemplate.template().variables();
  }

  /** Returns a slot for each variable, with all that links wrote there. */
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (Segment variable : variables) {
      TextSet written = textSets.written(routeTemplate.type(variable));
      slots.add(
          new Slot(
              slots.size(), written.and(textSets.values(routeTemplate.constraints(variable)))));
    }
    return slots;
  }

  /** Returns the plainest path that worked. */
  public Optional<SamplePath> plain() {
    return working(slots(), -1, List.of()).findFirst();
  }

  /**
   * Returns working paths that fill these slots.
   *
   * @param focus the variable that is to take each of {@code texts} in place of examples, or -1
   */
  public Stream<SamplePath> working(List<Slot> slots, int focus, List<String> texts) {
    List<List<String>> choices = new ArrayList<>();
    long combinations = 1;
    for (Slot slot : slots) {
      ValueSpec type = routeTemplate.type(variables.get(slot.variable));
      List<String> all =
          (slot.variable == focus ? texts : examples(slot))
              .stream().filter(type::writes).distinct().toList();
      choices.add(all);
      combinations = Math.min(combinations * all.size(), Integer.MAX_VALUE);
    }
    // The diagonal comes first: it has each choice of each slot, however early the rest is cut off.
    int longest = combinations == 0 ? 0 : choices.stream().mapToInt(List::size).max().orElse(1);
    Stream<SamplePath> diagonal =
        IntStream.range(0, longest).mapToObj(n -> sample(slots, choices, n, false));
    Stream<SamplePath> rest =
        IntStream.range(0, (int) Math.min(combinations, MAX_TRIES))
            .mapToObj(n -> sample(slots, choices, n, true));
    return Stream.concat(diagonal, rest).filter(sample -> works(sample.text));
  }

  /** Includes values on either side of each template that may have taken some away in the lock. */
  public List<String> examples(Slot slot) {
    Segment variable = variables.get(slot.variable);
    ValueSpec type = routeTemplate.type(variable);
    List<String> examples = new ArrayList<>();
    ValueSamples.of(type, type).stream()
        .filter(slot.allowed.automaton()::run)
        .limit(4)
        .forEach(examples::add);
    examples.addAll(slot.allowed.examples(textSets));
    TextSet whole = slot.allowed.between(variable.prefix(), variable.suffix());
    TextSet free = whole;
    Set<String> literals = new TreeSet<>();
    Map<String, Segment> patterns = new TreeMap<>();
    int position = routeTemplate.template().segments().indexOf(variable);
    for (RouteTemplate rival : router.near(routeTemplate.template())) {
      List<Segment> theirs = rival.template().segments();
      if (position < theirs.size() && router.outranks(theirs.get(position), variable)) {
        Segment segment = theirs.get(position);
        if (segment.kind() != Segment.Kind.LITERAL) {
          patterns.put(segment.shape(), segment);
        } else if (!segment.prefix().isEmpty()) {
          literals.add(segment.prefix());
        }
      }
    }
    for (Segment pattern : patterns.values()) {
      examples.addAll(values(whole.without(textSets.segment(pattern)), variable));
      free = free.without(textSets.segment(pattern));
    }
    if (!literals.isEmpty() || patterns.size() > 1) {
      examples.addAll(values(free.without(TextSet.anyOf(literals)), variable));
    }
    return examples;
  }

  private List<String> values(TextSet segments, Segment variable) {
    return segments.within(variable.prefix(), variable.suffix()).examples(textSets);
  }

  private SamplePath sample(
      List<Slot> slots, List<List<String>> choices, int number, boolean counting) {
    List<List<String>> values = new ArrayList<>();
    variables.forEach(variable -> values.add(new ArrayList<>()));
    int left = number;
    for (int i = 0; i < slots.size(); i++) {
      List<String> all = choices.get(i);
      values.get(slots.get(i).variable).add(all.get(left % all.size()));
      left = counting ? left / all.size() : left;
    }
    return new SamplePath(path(routeTemplate.template(), values), values);
  }

  /** Writes a path as a link builder does. */
  public static String path(Template template, List<List<String>> values) {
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

    return router
            .match(routeTemplate.route(), path)
            .filter(found -> found.shape().equals(routeTemplate.shape()))
            .isPresent()
        && reaches(path);
  }

  private boolean reaches(String path) {
    return router
        .follow(routeTemplate.route(), path)
        .filter(arrival -> arrival.route().summary().equals(routeTemplate.route().summary()))
        .isPresent();
  }

  /** Returns the path with the other spelling of its trailing slash, if that worked only so. */
  public Optional<SamplePath> respelled(SamplePath sample) {
    String text = sample.text;
    String other = text.endsWith("/") ? text.substring(0, text.length() - 1) : text + "/";
    return other.isEmpty()
            || router.match(routeTemplate.route(), other).isPresent()
            || !reaches(other)
        ? Optional.empty()
        : Optional.of(new SamplePath(other, sample.values));
  }

  /**
   * Narrows the slots to the values with which a template yields a path that a rival takes too.
   *
   * @param own a template that these paths come to today, as they are or by a redirect
   * @param names today's name of each variable
   * @return empty if there are no such values
   */
  public Optional<List<Slot>> shared(Template own, List<String> names, Template rival) {
    List<Segment> ours = Templates.segments(own);
    List<Segment> theirs = Templates.segments(rival);
    List<Slot> whole = slots();
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < Math.max(ours.size(), theirs.size()); i++) {
      Segment segment = ours.get(Math.min(i, ours.size() - 1));
      TextSet taken = textSets.segment(theirs.get(Math.min(i, theirs.size() - 1)));
      if (segment.kind() == Segment.Kind.LITERAL) {
        if (!taken.automaton().run(segment.prefix())) {
          return Optional.empty();
        }
        continue;
      }
      int variable = names.indexOf(segment.name());
      TextSet allowed =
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
