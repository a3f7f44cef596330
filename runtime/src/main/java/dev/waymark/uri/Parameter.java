package dev.waymark.uri;

import static java.util.Objects.requireNonNull;

import java.util.Optional;

/**
 * One decoded pair of {@link Parameters}.
 *
 * @param name what comes before the first {@code =}
 * @param value what follows it: absent for {@code a}, the empty string for {@code a=}
 */
public record Parameter(String name, Optional<String> value) {
  /** Refuses nulls. */
  public Parameter {
    requireNonNull(name, "name");
    requireNonNull(value, "value");
  }

  /** Returns a parameter that is written without {@code =}. */
  public static Parameter of(String name) {
    return new Parameter(name, Optional.empty());
  }

  /** Returns a parameter with a value. */
  public static Parameter of(String name, String value) {
    return new Parameter(name, Optional.of(value));
  }
}
