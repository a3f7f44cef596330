package dev.waymark.client.internal;

import java.net.http.HttpRequest;
import java.time.Duration;

/** Checks of arguments. No message shows a header's value, which may be a secret. */
public final class Checks {
  private Checks() {}

  public static Duration positive(Duration duration, String name) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException(name + " must be positive, not " + duration);
    }
    return duration;
  }

  public static int positive(int number, String name) {
    if (number <= 0) {
      throw new IllegalArgumentException(name + " must be positive, not " + number);
    }
    return number;
  }

  /** Refuses a header that {@code java.net.http} would not send, or not as it is. */
  public static void header(String name, String value) {
    if (!value.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'))) {
      throw new IllegalArgumentException(
          "cannot write " + name + ": a header holds only printable ASCII");
    }
    if (!value.equals(value.strip())) {
      throw new IllegalArgumentException(
          "cannot write " + name + ": a header loses the spaces at its ends");
    }
    HttpRequest.newBuilder().header(name, value);
  }
}
