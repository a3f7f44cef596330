package dev.waymark.processor.model;

import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.codec.TimeCodecs;
import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.math.BigInteger;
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
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;

/** The value types that the runtime has a codec for. Each is named as its codec's constant is. */
public enum Builtin {
  STRING(String.class, Codecs.STRING),
  BOOLEAN(Boolean.class, Codecs.BOOLEAN),
  CHAR(Character.class, Codecs.CHAR),
  BYTE(Byte.class, Codecs.BYTE),
  SHORT(Short.class, Codecs.SHORT),
  INT(Integer.class, Codecs.INT),
  LONG(Long.class, Codecs.LONG),
  FLOAT(Float.class, Codecs.FLOAT),
  DOUBLE(Double.class, Codecs.DOUBLE),
  BIG_INTEGER(BigInteger.class, Codecs.BIG_INTEGER),
  BIG_DECIMAL(BigDecimal.class, Codecs.BIG_DECIMAL),
  UUID(java.util.UUID.class, Codecs.UUID),
  LOCALE(Locale.class, Codecs.LOCALE),
  URI(Uri.class, Codecs.URI),
  JAVA_URI(java.net.URI.class, Codecs.JAVA_URI),
  CURRENCY(Currency.class, Codecs.CURRENCY),
  LOCAL_DATE(LocalDate.class, TimeCodecs.LOCAL_DATE),
  LOCAL_TIME(LocalTime.class, TimeCodecs.LOCAL_TIME),
  LOCAL_DATE_TIME(LocalDateTime.class, TimeCodecs.LOCAL_DATE_TIME),
  INSTANT(Instant.class, TimeCodecs.INSTANT),
  OFFSET_DATE_TIME(OffsetDateTime.class, TimeCodecs.OFFSET_DATE_TIME),
  ZONED_DATE_TIME(ZonedDateTime.class, TimeCodecs.ZONED_DATE_TIME),
  YEAR_MONTH(YearMonth.class, TimeCodecs.YEAR_MONTH),
  YEAR(Year.class, TimeCodecs.YEAR),
  DURATION(Duration.class, TimeCodecs.DURATION),
  PERIOD(Period.class, TimeCodecs.PERIOD),
  ZONE_ID(ZoneId.class, TimeCodecs.ZONE_ID),
  DATE_RANGE(DateRange.class, TimeCodecs.DATE_RANGE),
  INSTANT_RANGE(InstantRange.class, TimeCodecs.INSTANT_RANGE),
  RELATIVE_DATE(RelativeDate.class, TimeCodecs.RELATIVE_DATE),
  RELATIVE_DATE_RANGE(RelativeDateRange.class, TimeCodecs.RELATIVE_DATE_RANGE),
  // These two follow INSTANT, so that only @UnixTime chooses them.
  UNIX_SECONDS(Instant.class, TimeCodecs.UNIX_SECONDS),
  UNIX_MILLIS(Instant.class, TimeCodecs.UNIX_MILLIS);

  private final Class<?> type;

  @SuppressWarnings("ImmutableEnumChecker") // Codecs are immutable.
  private final Codec<?> codec;

  <T> Builtin(Class<T> type, Codec<T> codec) {
    this.type = type;
    this.codec = codec;
  }

  /** Returns the default spelling of a class, given its qualified name. */
  public static Optional<Builtin> of(String qualifiedName) {
    for (Builtin builtin : values()) {
      if (builtin.type.getName().equals(qualifiedName)) {
        return Optional.of(builtin);
      }
    }
    return Optional.empty();
  }

  public Class<?> type() {
    return type;
  }

  public Codec<?> codec() {
    return codec;
  }

  /** Returns the class that has the codec's constant. */
  public Class<?> holder() {
    return compareTo(LOCAL_DATE) < 0 ? Codecs.class : TimeCodecs.class;
  }

  public boolean isNumber() {
    return Number.class.isAssignableFrom(type);
  }

  public boolean isWhole() {
    return isNumber() && this != FLOAT && this != DOUBLE && this != BIG_DECIMAL;
  }
}
