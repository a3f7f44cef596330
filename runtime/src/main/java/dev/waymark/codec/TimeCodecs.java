package dev.waymark.codec;

import dev.waymark.internal.Ascii;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.Function;

/**
 * The built-in codecs for dates and times. They use ISO 8601, unless you give a {@link #pattern}.
 *
 * <pre>{@code
 * TimeCodecs.LOCAL_DATE.parse("2024-05-01");
 * TimeCodecs.pattern(LocalDate.class, "dd.MM.uuuu").parse("01.05.2024");
 * }</pre>
 *
 * <p>None depends on the default locale or time zone. The ISO codecs accept a space for the {@code
 * T} between date and time. They also accept a space for the {@code +} of an offset, since clients
 * often fail to escape it.
 */
public final class TimeCodecs {
  private static final DateTimeFormatter WITH_OFFSET =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .parseLenient()
          .appendOffset("+HH", "Z")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT);
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2024, 11, 23, 15, 45, 30, 0, ZoneOffset.UTC);

  /** {@code 2024-05-01}. */
  public static final Codec<LocalDate> LOCAL_DATE =
      new TimeCodec<>("a date such as 2024-05-01", TimeCodecs::date, LocalDate::toString);

  /** {@code 10:30}, with optional seconds and fraction. */
  public static final Codec<LocalTime> LOCAL_TIME = iso("a time such as 10:30", LocalTime::parse);

  /** {@code 2024-05-01T10:30}, as a {@code datetime-local} input sends it. */
  public static final Codec<LocalDateTime> LOCAL_DATE_TIME =
      iso("a date and time with no zone, such as 2024-05-01T10:30", LocalDateTime::parse);

  /** {@code 2024-05-01T10:30:00Z}; reads any offset, but needs one. */
  public static final Codec<Instant> INSTANT =
      iso("a date and time with a zone, such as 2024-05-01T10:30:00Z", TimeCodecs::instant);

  /** {@code 2024-05-01T10:30+02:00}. */
  public static final Codec<OffsetDateTime> OFFSET_DATE_TIME =
      iso(
          "a date and time with a zone offset, such as 2024-05-01T10:30+02:00",
          text -> OffsetDateTime.parse(text, WITH_OFFSET));

  /** {@code 2024-05-01T10:30+02:00[Europe/Berlin]}. */
  public static final Codec<ZonedDateTime> ZONED_DATE_TIME =
      iso(
          "a date and time with a zone, such as 2024-05-01T10:30+02:00[Europe/Berlin]",
          ZonedDateTime::parse);

  /** {@code 2024-05}. */
  public static final Codec<YearMonth> YEAR_MONTH =
      new TimeCodec<>(
          "a month such as 2024-05", text -> YearMonth.parse(text.strip()), MONTH::format);

  /** {@code 2024}. */
  public static final Codec<Year> YEAR =
      new TimeCodec<>(
          "a year such as 2024", text -> Year.of(Codecs.INT.parse(text)), Year::toString);

  /** {@code PT1H30M}. */
  public static final Codec<Duration> DURATION = iso("a duration such as PT1H30M", Duration::parse);

  /** {@code P1Y2M}. */
  public static final Codec<Period> PERIOD = iso("a period such as P1Y2M", Period::parse);

  /** {@code Europe/Berlin}, {@code Z} or {@code +02:00}. */
  public static final Codec<ZoneId> ZONE_ID =
      new TimeCodec<>("a time zone such as Europe/Berlin", TimeCodecs::zone, ZoneId::getId);

  /** Whole seconds since 1970. An instant with a fraction is refused, so truncate it first. */
  public static final Codec<Instant> UNIX_SECONDS =
      TimeCodec.lossy(
          "whole seconds since 1970",
          text -> Instant.ofEpochSecond(Codecs.LONG.parse(text)),
          instant -> Long.toString(instant.getEpochSecond()));

  /** Whole milliseconds since 1970. A finer instant is refused, so truncate it first. */
  public static final Codec<Instant> UNIX_MILLIS =
      TimeCodec.lossy(
          "whole milliseconds since 1970",
          text -> Instant.ofEpochMilli(Codecs.LONG.parse(text)),
          instant -> Long.toString(instant.toEpochMilli()));

  /** {@code 2024-01-01..2024-03-31}. */
  public static final Codec<DateRange> DATE_RANGE =
      Codec.of(
          "a date range such as 2024-01-01..2024-03-31", DateRange::parse, DateRange::toString);

  /** {@code 2024-01-01T10:00:00Z..2024-01-01T12:00:00Z}. */
  public static final Codec<InstantRange> INSTANT_RANGE =
      Codec.of(
          "a time range such as 2024-01-01T10:00Z..2024-01-01T12:00Z",
          InstantRange::parse,
          InstantRange::toString);

  /** {@code now-7d} or {@code now-15m}. */
  public static final Codec<RelativeDate> RELATIVE_DATE =
      Codec.of(
          "a date such as now-7d or 2024-05-01, or a time such as now-15m or 2024-05-01T10:00Z",
          RelativeDate::parse,
          RelativeDate::toString);

  /** {@code now-1y/d..now}. */
  public static final Codec<RelativeDateRange> RELATIVE_DATE_RANGE =
      Codec.of(
          "a date range such as now-7d..now, or a time range such as now-15m..now",
          RelativeDateRange::parse,
          RelativeDateRange::toString);

  private TimeCodecs() {}

  /**
   * Returns a strict codec for a {@link DateTimeFormatter} pattern, with English names. It refuses
   * to write a value that the pattern cannot hold whole. An instant is written in UTC, and is read
   * so where the pattern has no zone.
   *
   * @param type {@code LocalDate}, {@code LocalTime}, {@code LocalDateTime}, {@code Instant},
   *     {@code OffsetDateTime}, {@code ZonedDateTime}, {@code YearMonth} or {@code Year}
   * @throws IllegalArgumentException if the pattern is malformed or cannot be read back as the type
   */
  public static <T extends TemporalAccessor> Codec<T> pattern(Class<T> type, String pattern) {
    DateTimeFormatterBuilder builder =
        new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
    if (pattern.contains("y")) {
      // Strict resolving takes "yyyy" as a year of an era, and would insist on being told which.
      builder.parseDefaulting(ChronoField.ERA, 1);
    }
    DateTimeFormatter formatter =
        builder
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT)
            .withZone(type == Instant.class ? ZoneOffset.UTC : null);
    String sample;
    try {
      sample = formatter.format(convert(SAMPLE, type));
      convert(formatter.parse(sample), type);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "it cannot write a " + type.getSimpleName() + " and read it back: " + e.getMessage(), e);
    }
    return TimeCodec.lossy(
        "the form " + pattern + ", such as " + sample,
        text -> convert(parse(formatter, text), type),
        formatter::format);
  }

  /** The plus of an offset arrives as a space, unless it was escaped. */
  private static TemporalAccessor parse(DateTimeFormatter formatter, String text) {
    String stripped = text.strip();
    try {
      return formatter.parse(stripped);
    } catch (DateTimeParseException e) {
      // The error is at that space, or at the GMT or UTC before it.
      int space = stripped.indexOf(' ', e.getErrorIndex());
      if (space < 0) {
        throw e;
      }
      return formatter.parse(stripped.substring(0, space) + '+' + stripped.substring(space + 1));
    }
  }

  private static <T> T convert(TemporalAccessor value, Class<T> type) {
    return type.cast(
        switch (type.getName()) {
          case "java.time.LocalDate" -> LocalDate.from(value);
          case "java.time.LocalTime" -> LocalTime.from(value);
          case "java.time.LocalDateTime" -> LocalDateTime.from(value);
          case "java.time.Instant" -> Instant.from(value);
          case "java.time.OffsetDateTime" -> OffsetDateTime.from(value);
          case "java.time.ZonedDateTime" -> ZonedDateTime.from(value);
          case "java.time.YearMonth" -> YearMonth.from(value);
          case "java.time.Year" -> Year.from(value);
          default -> throw new IllegalArgumentException(type.getName() + " takes no pattern");
        });
  }

  private static <T> Codec<T> iso(String expected, Function<String, T> parse) {
    return new TimeCodec<>(expected, text -> parse.apply(respell(text.strip())), Object::toString);
  }

  private static String respell(String text) {
    String joined =
        text.indexOf(' ') == 10 ? text.substring(0, 10) + 'T' + text.substring(11) : text;
    return joined.replace(' ', '+');
  }

  /** A formatter takes ten times as long, so it is left the years that have a sign. */
  private static LocalDate date(String text) {
    if (text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-') {
      int century = twoDigits(text, 0);
      int year = twoDigits(text, 2);
      int month = twoDigits(text, 5);
      int day = twoDigits(text, 8);
      if ((century | year | month | day) >= 0) {
        return LocalDate.of(100 * century + year, month, day);
      }
    }
    return LocalDate.parse(respell(text.strip()));
  }

  private static Instant instant(String text) {
    // The first and last years of Instant lie outside those of OffsetDateTime.
    return text.indexOf('-', 1) > 10
        ? Instant.parse(text)
        : OffsetDateTime.parse(text, WITH_OFFSET).toInstant();
  }

  private static ZoneId zone(String text) {
    String id = text.strip().replace(' ', '+');
    boolean lostPlus = text.startsWith(" ") && !id.isEmpty() && Ascii.isDigit(id.charAt(0));
    return ZoneId.of(lostPlus ? "+" + id : id);
  }

  private static int twoDigits(String text, int index) {
    char tens = text.charAt(index);
    char ones = text.charAt(index + 1);
    return Ascii.isDigit(tens) && Ascii.isDigit(ones) ? 10 * (tens - '0') + ones - '0' : -1;
  }
}
