package dev.waymark.query;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input could not be bound. A router answers it with a 400 that lists the problems. */
public final class BindingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  // The message carries the problems through serialization.
  private final transient @Nullable List<BindingProblem> problems;

  /** Reports these problems. */
  public BindingException(List<BindingProblem> problems) {
    super(problems.stream().map(BindingProblem::toString).collect(joining("; ")));
    this.problems = List.copyOf(problems);
  }

  /** Returns every problem that was found. */
  public List<BindingProblem> problems() {
    return problems == null ? List.of() : problems;
  }
}
