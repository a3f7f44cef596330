package dev.waymark.query;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.Refusals;
import java.util.Optional;

/**
 * One invalid or missing value of a request. {@link BindingException#problems()} lists them.
 *
 * <pre>{@code
 * BindingException failure = BindingException.invalid("email", "is taken");
 * for (BindingProblem problem : failure.problems()) {
 *   System.out.println(problem.key() + " " + problem.message()); // email is taken
 * }
 * }</pre>
 *
 * @param source the part of the request that holds the value
 * @param key the declared name of the parameter, header, cookie or JSON property; "" if no single
 *     one is at fault
 * @param value the text that the client sent, cut to 200 characters; empty if it is missing or
 *     withheld
 * @param expected what would have been valid; if the key is "", the whole message
 */
public record BindingProblem(Source source, String key, Optional<String> value, String expected) {
  /** The part of a request that holds a value. */
  public enum Source {
    /** The query string. */
    QUERY,
    /** A header. */
    HEADER,
    /** A cookie. */
    COOKIE,
    /** The body, be it a form or JSON. */
    BODY
  }

  /**
   * Returns what is wrong, without the key, to show beside a field: {@code expected a whole number,
   * got "x"}, or the message of a constraint or a constructor.
   */
  public String message() {
    if (key.isEmpty()) {
      return expected;
    } else if (value.isPresent()) {
      return "expected " + expected + ", got " + Quoting.brief(value.get());
    }
    return expected.startsWith(Refusals.BECAUSE) && expected.endsWith(")")
        ? expected.substring(Refusals.BECAUSE.length(), expected.length() - 1)
        : "expected " + expected + ", but it is missing";
  }

  /** Returns one line for a person, such as {@code page: expected a whole number, got "x"}. */
  @Override
  public String toString() {
    return key.isEmpty()
        ? expected
        : (Ascii.isToken(key) ? key : Quoting.brief(key)) + ": " + message();
  }
}
