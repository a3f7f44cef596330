package dev.waymark.query;

import static java.util.stream.Collectors.joining;

import dev.waymark.internal.Refusals;
import dev.waymark.query.BindingProblem.Source;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reports input that cannot be parsed or is not valid. The router answers it with a 400 that lists
 * each problem. Throw it yourself to reject one field:
 *
 * <pre>{@code
 * record Stay(LocalDate from, LocalDate to) {
 *   Stay {
 *     if (to.isBefore(from)) {
 *       throw BindingException.invalid("to", "must not be before the arrival");
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>If {@link #isInvalid()} is true, {@code @WebApp(invalidStatus = 422)} changes the status.
 */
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

  /** Returns an exception for values that could be parsed, but are not valid. */
  public static BindingException invalid(List<BindingProblem> problems) {
    return new BindingException(problems, true);
  }

  /**
   * Returns an exception that rejects one field.
   *
   * <p>If the constructor of a query state or a JSON type throws it, the problem gets the field's
   * full key, such as {@code stays[2].to}. It is reported together with the request's other
   * problems. If a handler throws it, it is reported as a problem of the body.
   *
   * @param field the field's name; in a constructor, the Java name of a component
   * @param message what is wrong, which the client sees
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
   * Whether this is a validation error rather than a parse error. It is true if each problem is a
   * missing value, or a value that a bound, a constraint or a constructor refuses. One syntax error
   * or wrong type makes it false.
   */
  public boolean isInvalid() {
    return invalid;
  }
}
