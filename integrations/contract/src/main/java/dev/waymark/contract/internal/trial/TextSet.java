package dev.waymark.contract.internal.trial;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of texts. Constraints are compared as sets, so that a rewritten or widened regex passes.
 *
 * @param exact false where the set may be larger than what it stands for
 */
public record TextSet(Automaton automaton, boolean exact) {

  /** Examples are drawn from each of these, so that the first is one that a person would write. */
  private static final List<String> STYLES =
      List.of(
          "[a-z]+",
          "[1-9]+",
          "[a-z0-9-]+",
          "[a-z][\\w.-]*",
          "[x-z7-9.-]+",
          "[\\w.~-]+",
          "[ -~]+",
          "[^\\x00]+");

  /** Makes a new one each time, since even reading an automaton may change it. */
  public static TextSet none() {
    return new TextSet(Automaton.makeEmpty(), true);
  }

  static TextSet of(String text) {
    return new TextSet(Automaton.makeString(text), true);
  }

  static TextSet anyOf(Set<String> texts) {
    return texts.isEmpty()
        ? none()
        : new TextSet(Automaton.makeStringUnion(texts.toArray(String[]::new)), true);
  }

  TextSet and(TextSet other) {
    return new TextSet(automaton.intersection(other.automaton), exact && other.exact);
  }

  public TextSet or(TextSet other) {
    return new TextSet(automaton.union(other.automaton), exact && other.exact);
  }

  /** Takes nothing away unless the other set is exact. */
  public TextSet without(TextSet other) {
    return other.exact
        ? new TextSet(automaton.minus(other.automaton), exact)
        : new TextSet(automaton, false);
  }

  TextSet between(String prefix, String suffix) {
    return new TextSet(
        of(prefix).automaton.concatenate(automaton).concatenate(of(suffix).automaton), exact);
  }

  /** Undoes {@link #between}: returns each text that is a member with these around it. */
  TextSet within(String prefix, String suffix) {
    if (prefix.isEmpty() && suffix.isEmpty()) {
      return this;
    }
    Automaton inner = automaton.clone();
    inner.expandSingleton();
    inner.determinize();
    State start = after(inner.getInitialState(), prefix);
    if (start == null) {
      return none();
    }
    Set<State> ends = new HashSet<>();
    for (State state : inner.getStates()) {
      State end = after(state, suffix);
      if (end != null && end.isAccept()) {
        ends.add(state);
      }
    }
    inner.getStates().forEach(state -> state.setAccept(ends.contains(state)));
    inner.setInitialState(start);
    inner.restoreInvariant();
    return new TextSet(inner, exact);
  }

  private static @Nullable State after(State start, String text) {
    State state = start;
    for (int i = 0; i < text.length() && state != null; i++) {
      state = state.step(text.charAt(i));
    }
    return state;
  }

  /** Returns the member of a set that has just one. */
  public Optional<String> only() {
    return Optional.ofNullable(automaton.getShortestExample(true))
        .filter(first -> without(of(first)).isEmpty());
  }

  public boolean isEmpty() {
    return automaton.getShortestExample(true) == null;
  }

  /** Returns a few short members. */
  public List<String> examples(TextSets textSets) {
    return STYLES.stream()
        .map(
            style ->
                automaton.intersection(textSets.regex(style).automaton).getShortestExample(true))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }
}
