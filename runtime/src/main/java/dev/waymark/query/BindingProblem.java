package dev.waymark.query;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.Refusals;
import java.util.Optional;

/**
 * One reason why input could not be bound.
 *
 * @param source where the value was looked for
 * @param key the key, header or cookie as it is declared; empty where the problem is no one key's
 * @param value the text as it was given, cut to 200 characters; empty if none was
 * @param expected what would have been valid, or why the values were refused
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
