package dev.waymark.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;

/** The dates of HTTP headers. */
public final class HttpDates {
  // RFC_1123_DATE_TIME writes the day with one digit, which HTTP does not allow.
  private static final DateTimeFormatter FIXED =
      DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);

  private static final DateTimeFormatter ASCTIME =
      DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss uuuu", Locale.US).withZone(ZoneOffset.UTC);

  private HttpDates() {}

  /** Whether HTTP defines this request header as a date. */
  public static boolean isDateHeader(String name) {
    return name.matches(
        "(?i)date|expires|last-modified|if-(un)?modified-since|if-range|accept-datetime");
  }

  public static String format(Instant instant) {
    return FIXED.format(instant);
  }

  /** Reads the three forms of RFC 9110, section 5.6.7; any other text counts as no date. */
  public static Optional<Instant> parse(String text) {
    try {
      int comma = text.indexOf(',');
      DateTimeFormatter form = comma < 0 ? ASCTIME : comma == 3 ? FIXED : rfc850();
      return Optional.of(Instant.from(form.parse(text)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** A year of two digits is at most 50 years ahead. */
  private static DateTimeFormatter rfc850() {
    return new DateTimeFormatterBuilder()
        .appendPattern("EEEE, dd-MMM-")
        .appendValueReduced(ChronoField.YEAR, 2, 2, Year.now(ZoneOffset.UTC).getValue() - 49)
        .appendPattern(" HH:mm:ss 'GMT'")
        .toFormatter(Locale.US)
        .withZone(ZoneOffset.UTC);
  }
}
