package dev.waymark.query;

import static java.util.stream.Collectors.joining;

import dev.waymark.internal.Refusals;
import dev.waymark.query.BindingProblem.Source;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input could not be bound. A router answers it with a 400 that lists the problems. */
public final class BindingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  // The message carries the problems through serialization.
  private final transient @Nullable List<BindingProblem> problems;
  private final boolean invalid;

  /** Reports input that could not be read, such as bad syntax or a value of the wrong type. */
  public BindingException(List<BindingProblem> problems) {
    this(problems, false);
  }

  private BindingException(List<BindingProblem> problems, boolean invalid) {
    super(problems.stream().map(BindingProblem::toString).collect(joining("; ")));
    this.problems = List.copyOf(problems);
    this.invalid = invalid;
  }

  /** Reports input that was read and is not valid. */
  public static BindingException invalid(List<BindingProblem> problems) {
    return new BindingException(problems, true);
  }

  /**
   * Refuses one field. Thrown by the constructor of a state or of a JSON type, it joins the other
   * problems of the request under the field's whole key. Thrown by a handler, it is a problem of
   * the body.
   *
   * <pre>{@code
   * throw BindingException.invalid("end", "must be after the start");
   * }</pre>
   *
   * @param field in a constructor, the Java name of a component
   * @param message is shown to the client
   */
  public static BindingException invalid(String field, String message) {
    String expected = field.isEmpty() ? message : Refusals.BECAUSE + message + ")";
    return invalid(List.of(new BindingProblem(Source.BODY, field, Optional.empty(), expected)));
  }

  /** Returns every problem that was found. */
  public List<BindingProblem> problems() {
    return problems == null ? List.of() : problems;
  }

  /**
   * Whether all of the input could be read. Then each problem is a missing value, or a value that a
   * bound, a constraint or a constructor refuses. One syntax error or wrong type makes it false.
   */
  public boolean isInvalid() {
    return invalid;
  }
}
