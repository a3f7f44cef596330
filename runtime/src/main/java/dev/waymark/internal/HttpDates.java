package dev.waymark.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** The dates of HTTP headers. */
public final class HttpDates {
  // RFC_1123_DATE_TIME writes the day with one digit, which HTTP does not allow.
  private static final DateTimeFormatter FIXED =
      DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);

  private HttpDates() {}

  public static String format(Instant instant) {
    return FIXED.format(instant);
  }

  /** Reads the form that {@link #format} writes; any other counts as no date. */
  public static Optional<Instant> parse(String text) {
    try {
      return Optional.of(Instant.from(FIXED.parse(text)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
