package dev.waymark.contract.internal.model;

import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.codec.EnumCodec;
import dev.waymark.codec.TimeCodecs;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The types that a lock can name. Each has samples that between them show how it differs from every
 * other, and a regex for what links write, which may take in more.
 */
@SuppressWarnings("ImmutableEnumChecker") // Codecs and these lists are immutable.
public enum BasicType {
  STRING(Codecs.STRING, Forms.ANY, "a", "b", "x y", "a,b", "%", ""),
  BOOLEAN(Codecs.BOOLEAN, "true|false", "true", "false"),
  CHAR(Codecs.CHAR, "(?s).", "a", "b", "%"),
  BYTE(Codecs.BYTE, Forms.WHOLE),
  SHORT(Codecs.SHORT, Forms.WHOLE),
  INT(Codecs.INT, Forms.WHOLE),
  LONG(Codecs.LONG, Forms.WHOLE),
  BIG_INTEGER(Codecs.BIG_INTEGER, Forms.WHOLE),
  FLOAT(Codecs.FLOAT, Forms.DECIMAL),
  DOUBLE(Codecs.DOUBLE, Forms.DECIMAL),
  BIG_DECIMAL(Codecs.BIG_DECIMAL, Forms.DECIMAL),
  UUID(
      Codecs.UUID,
      "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}",
      "123e4567-e89b-42d3-a456-426614174000",
      "fedcba98-7654-4321-8fed-cba987654321"),
  LOCALE(Codecs.LOCALE, "[a-z]{2,8}(-[A-Za-z0-9]{1,8})*", "en", "de-CH", "zh-Hant-TW"),
  URI(Codecs.URI, Forms.ANY, "https://example.com/a?b", "a"),
  JAVA_URI(Codecs.JAVA_URI, Forms.ANY, "https://example.com/a?b", "a", "caf\u00e9"),
  CURRENCY(Codecs.CURRENCY, "[A-Z]{3}", "EUR", "JPY", "USD"),
  LOCAL_DATE(TimeCodecs.LOCAL_DATE, Forms.DAY, "2024-05-01", "1999-12-31"),
  LOCAL_TIME(TimeCodecs.LOCAL_TIME, Forms.TIME, "10:30", "23:59:58.123456789"),
  LOCAL_DATE_TIME(
      TimeCodecs.LOCAL_DATE_TIME,
      Forms.MOMENT,
      "2024-05-01T10:30",
      "1999-12-31T23:59:58.123456789"),
  INSTANT(
      TimeCodecs.INSTANT, Forms.INSTANT, "2024-05-01T10:30:00Z", "1999-12-31T23:59:58.123456789Z"),
  OFFSET_DATE_TIME(
      TimeCodecs.OFFSET_DATE_TIME,
      Forms.MOMENT + Forms.OFFSET,
      "2024-05-01T10:30+02:00",
      "1999-12-31T23:59:58.123456789Z"),
  ZONED_DATE_TIME(
      TimeCodecs.ZONED_DATE_TIME,
      Forms.MOMENT + Forms.OFFSET + "(\\[.+\\])?",
      "2024-05-01T10:30+02:00[Europe/Berlin]",
      "1999-12-31T23:59:58.123456789Z"),
  YEAR_MONTH(TimeCodecs.YEAR_MONTH, Forms.MONTH, "2024-05", "1999-12"),
  YEAR(TimeCodecs.YEAR, "0|-?[1-9]\\d{0,8}", "2024", "1999", "-1", "999999999"),
  DURATION(TimeCodecs.DURATION, "PT(-?\\d+H)?(-?\\d+M)?(-?\\d+(\\.\\d+)?S)?", "PT1H30M", "PT0.5S"),
  PERIOD(TimeCodecs.PERIOD, "P(-?\\d+Y)?(-?\\d+M)?(-?\\d+D)?", "P1Y2M", "P3D"),
  ZONE_ID(TimeCodecs.ZONE_ID, "[A-Z+-].*", "Europe/Berlin", "UTC", "+02:00"),
  DATE_RANGE(
      TimeCodecs.DATE_RANGE,
      "(" + Forms.DAY + ")?\\.\\.(" + Forms.DAY + ")?",
      "2024-01-01..2024-03-31",
      "2024-01-01.."),
  INSTANT_RANGE(
      TimeCodecs.INSTANT_RANGE,
      "(" + Forms.INSTANT + ")?\\.\\.(" + Forms.INSTANT + ")?",
      "2024-01-01T10:00:00Z..2024-01-01T12:00:00Z",
      "1999-12-31T23:59:58.123456789Z.."),
  RELATIVE_DATE(
      TimeCodecs.RELATIVE_DATE,
      Forms.RELATIVE,
      "now-7d",
      "2024-05-01",
      "now/M",
      "now-15m",
      "2024-05-01T10:30:00Z"),
  RELATIVE_DATE_RANGE(
      TimeCodecs.RELATIVE_DATE_RANGE,
      "(" + Forms.RELATIVE + ")?\\.\\.(" + Forms.RELATIVE + ")?",
      "now-7d..now",
      "now-1h/h..now",
      "2024-01-01T10:00:00Z..2024-01-01T12:00:00Z",
      "2024-01-01.."),
  UNIX_SECONDS(TimeCodecs.UNIX_SECONDS, Forms.WHOLE, "1714559400", "-1", "31556889864403199"),
  UNIX_MILLIS(TimeCodecs.UNIX_MILLIS, Forms.WHOLE, "1714559400123", "-1", "9223372036854775807"),
  /** Its values are listed. */
  ENUM(Codecs.STRING, Forms.ANY),
  /** It is read by the user's own code, and is taken to read any text. */
  CUSTOM(Codecs.STRING, Forms.ANY, "a", "b");

  private static final class Forms {
    static final String ANY = "(?s).*";
    static final String WHOLE = "0|-?[1-9]\\d*";
    static final String DECIMAL = "-?(0|[1-9]\\d*)(\\.\\d+)?(e-?\\d+)?";
    static final String MONTH = "\\d{4}-(0[1-9]|1[0-2])";
    static final String DAY = MONTH + "-(0[1-9]|[12]\\d|3[01])";
    static final String MINUTE = "([01]\\d|2[0-3]):[0-5]\\d";
    static final String SECOND = ":[0-5]\\d(\\.(\\d{3}){1,3})?";
    static final String TIME = MINUTE + "(" + SECOND + ")?";
    static final String MOMENT = DAY + "T" + TIME;
    static final String OFFSET = "(Z|[+-]\\d\\d:\\d\\d)";
    static final String INSTANT = DAY + "T" + MINUTE + SECOND + "Z";
    static final String RELATIVE = "(now|" + DAY + "|" + INSTANT + ")(([+-]\\d{1,4}|/)[smhdwMy])*";
  }

  private final Codec<?> codec;
  private final String form;
  private final List<String> samples;

  BasicType(Codec<?> codec, String form, String... samples) {
    this.codec = codec;
    this.form = form;
    this.samples = List.of(samples);
  }

  public static Optional<BasicType> named(String word) {
    return Stream.of(values()).filter(type -> type.word().equals(word)).findFirst();
  }

  public Codec<?> codec() {
    return codec;
  }

  public String form() {
    return form;
  }

  public List<String> samples() {
    return samples;
  }

  public String word() {
    return EnumCodec.wireName(name());
  }

  public boolean isWhole() {
    return compareTo(BYTE) >= 0 && compareTo(BIG_INTEGER) <= 0;
  }

  public boolean isNumber() {
    return compareTo(BYTE) >= 0 && compareTo(BIG_DECIMAL) <= 0;
  }
}
