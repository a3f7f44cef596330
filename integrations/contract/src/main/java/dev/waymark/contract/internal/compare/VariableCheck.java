package dev.waymark.contract.internal.compare;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.Templates;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.contract.internal.trial.PathSampler;
import dev.waymark.contract.internal.trial.PathSampler.SamplePath;
import dev.waymark.contract.internal.trial.PathSampler.Slot;
import dev.waymark.contract.internal.trial.TextSet;
import dev.waymark.contract.internal.trial.TextSets;
import dev.waymark.contract.internal.trial.ValueSamples;
import dev.waymark.internal.template.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks that each variable of a locked template still takes its values. Sets of texts say which
 * values are worth trying; the two routers then say whether a path breaks.
 */
final class VariableCheck {
  private final PathTrial trial;
  private final RouteTemplate old;
  private final RouteTemplate successor;
  private final PathSampler paths;
  private final TextSets textSets;

  VariableCheck(TextSets textSets, PathTrial trial) {
    this.textSets = textSets;
    this.trial = trial;
    this.old = trial.old;
    this.successor = trial.successor;
    this.paths = trial.paths;
  }

  /** Reports the first variable that breaks a link, and returns whether there was none. */
  boolean passes() {
    return IntStream.range(0, old.template().variables().size()).allMatch(this::keepsVariable);
  }

  private boolean keepsVariable(int index) {
    Segment was = old.template().variables().get(index);
    Segment now = successor.template().variables().get(index);
    String name = "{" + was.name() + "}";
    if (isSwapped(index)) {
      Optional<SamplePath> unlike =
          paths
              .working(paths.slots(), -1, List.of())
              .filter(sample -> Set.copyOf(sample.values()).size() == sample.values().size())
              .findFirst();
      trial.report(
          unlike,
          name + " and {" + now.name() + "} have changed places",
          "",
          "put them back, or give them new names if only the names were wrong");
      return false;
    }
    // A former template had its variables dropped already, or the present one reports them.
    if (!old.isFormer() && !successor.route().variables().containsKey(now.name())) {
      trial.report(
          Optional.empty(),
          name
              + " is dropped by the redirect to "
              + successor.route().template().text()
              + ", so its value is ignored",
          "",
          "keep {"
              + now.name()
              + "} in the new template, or keep a handler for the old one that passes the value on");
      return false;
    }
    ValueSpec type = old.type(was);
    ValueSpec later = successor.type(now);
    boolean lostRest = was.kind() == Segment.Kind.REST && now.kind() != Segment.Kind.REST;
    if (type.equals(later)
        && old.constraints(was).equals(successor.constraints(now))
        && !lostRest) {
      return true;
    }
    List<Slot> slots = paths.slots();
    TextSet lost = TextSet.none();
    for (String constraint : successor.constraints(now)) {
      if (!old.constraints(was).contains(constraint)) {
        lost = lost.or(slots.get(index).allowed().without(textSets.regex(constraint)));
      }
    }
    List<String> texts = new ArrayList<>(ValueSamples.of(type, later));
    texts.addAll(paths.examples(new Slot(index, lost)));
    texts.addAll(paths.examples(slots.get(index)));
    if (!type.equals(later)) {
      texts.addAll(
          paths.examples(
              new Slot(index, slots.get(index).allowed().without(textSets.written(later)))));
    }
    if (lostRest) {
      slots.add(slots.get(index));
    }
    Optional<SamplePath> broken = trial.firstBroken(paths.working(slots, index, texts));
    String change = name + " was " + describe(old, was) + " and is now " + describe(successor, now);
    String remedy =
        TypeAdvice.remedy(
            type, later, "keep taking all that it took, and answer unwanted values in the handler");
    if (type.needsTrustIn(later)) {
      trial.report(broken, change, TypeAdvice.doubt(type, later), remedy);
    } else if (broken.isPresent()) {
      trial.report(broken, change, "", remedy);
    } else if (!lost.exact() && !lost.isEmpty()) {
      trial.report(broken, change, PathTrial.NOT_REGULAR, remedy);
    } else {
      return true;
    }
    return false;
  }

  /**
   * A name is free to change, but two that trade places have most likely taken their meanings
   * along.
   */
  private boolean isSwapped(int index) {
    List<String> was = Templates.names(old.template());
    List<String> now = Templates.names(successor.template());
    return !was.get(index).equals(now.get(index))
        && was.contains(now.get(index))
        && now.contains(was.get(index));
  }

  private static String describe(RouteTemplate routeTemplate, Segment variable) {
    return (variable.kind() == Segment.Kind.REST ? "any number of " : "")
        + routeTemplate.type(variable)
        + routeTemplate.constraints(variable).stream()
            .map(regex -> " matching " + regex)
            .collect(joining(" and"));
  }
}
