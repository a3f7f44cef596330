package dev.waymark.processor.read.json;

import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.processor.model.JsonShape.Scalar;
import dev.waymark.routing.Link;
import dev.waymark.routing.WebSocketLink;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriReference;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The classes that Jackson, with its defaults, writes as one string, number or boolean. */
final class JsonScalars {
  private static final Map<String, Scalar> SHAPES = new HashMap<>();

  static {
    add("boolean", "", Boolean.class);
    add("integer", "int32", Byte.class, Short.class, Integer.class, AtomicInteger.class);
    add("integer", "int32", Year.class, Month.class);
    add("integer", "int64", Long.class, AtomicLong.class);
    add("integer", "", BigInteger.class);
    add("number", "float", Float.class);
    add("number", "double", Double.class);
    add("number", "", BigDecimal.class, Number.class);
    add("string", "", String.class, CharSequence.class, StringBuilder.class, Character.class);
    add("string", "", Locale.class, Currency.class, Path.class, File.class, Pattern.class);
    add("string", "", ZoneId.class, ZoneOffset.class, TimeZone.class, InetAddress.class);
    // The formats of JSON Schema would need a zone, or forbid a fraction or a sign.
    add("string", "", LocalDateTime.class, LocalTime.class, OffsetTime.class);
    add("string", "", YearMonth.class, MonthDay.class, Duration.class, Period.class);
    add("string", "date", LocalDate.class);
    add("string", "date-time", Instant.class, OffsetDateTime.class, ZonedDateTime.class);
    add("string", "date-time", Date.class, Calendar.class);
    add("string", "uuid", UUID.class);
    add("string", "uri-reference", URI.class, URL.class, Uri.class, UriReference.class, Link.class);
    add("string", "uri-reference", WebSocketLink.class);
    add(
        "string",
        "",
        DateRange.class,
        InstantRange.class,
        RelativeDate.class,
        RelativeDateRange.class);
  }

  private JsonScalars() {}

  private static void add(String type, String format, Class<?>... classes) {
    Stream.of(classes).forEach(each -> SHAPES.put(each.getName(), new Scalar(type, format)));
  }

  static Optional<Scalar> of(String qualifiedName) {
    return Optional.ofNullable(SHAPES.get(qualifiedName));
  }
}
