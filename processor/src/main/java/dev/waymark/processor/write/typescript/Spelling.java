package dev.waymark.processor.write.typescript;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.NumberRange;
import dev.waymark.processor.model.ValueType;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Year;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * How a value travels in JavaScript.
 *
 * @param codec an expression for its codec
 * @param type its TypeScript type, for all but an enum
 * @param support the resource that has that codec
 */
record Spelling(String codec, String type, Support support) {
  private static final long MAX_YEAR = Year.MAX_VALUE;

  static Spelling of(ValueType declared) {
    ValueType value = unwrapped(declared);
    if (value instanceof ValueType.Plain plain) {
      return of(plain.builtin(), NumberRange.ALL);
    } else if (value instanceof ValueType.Ranged ranged) {
      return of(ranged.builtin(), ranged.range());
    } else if (value instanceof ValueType.Limited limited) {
      return text("sized(" + limited.min() + ", " + limited.max() + ")");
    } else if (value instanceof ValueType.Enumeration enumeration) {
      return text(
          enumeration.constants().stream()
              .map(Spelling::names)
              .collect(joining(", ", "oneOf(", ")")));
    }
    if (value instanceof ValueType.File) {
      return new Spelling("FILE", "Blob", Support.CODECS);
    }
    return text(value instanceof ValueType.Patterned ? "STRIPPED" : "OPAQUE");
  }

  /** A record with one component travels as that component. */
  static ValueType unwrapped(ValueType value) {
    return value instanceof ValueType.Wrapper wrapper ? unwrapped(wrapper.inner()) : value;
  }

  private static Spelling of(Builtin builtin, NumberRange range) {
    long min = range.longMin();
    long max = range.longMax();
    String name = builtin.name();
    return switch (builtin) {
      case STRING, CHAR, UUID, LOCALE, CURRENCY -> text(name);
      case URI, JAVA_URI -> text("STRIPPED");
      case BOOLEAN -> new Spelling(name, "boolean", Support.CODECS);
      case BYTE -> whole(Math.max(min, Byte.MIN_VALUE), Math.min(max, Byte.MAX_VALUE));
      case SHORT -> whole(Math.max(min, Short.MIN_VALUE), Math.min(max, Short.MAX_VALUE));
      case INT -> whole(Math.max(min, Integer.MIN_VALUE), Math.min(max, Integer.MAX_VALUE));
      case YEAR -> whole(-MAX_YEAR, MAX_YEAR);
      case LONG -> new Spelling("long(" + min + "n, " + max + "n)", "bigint", Support.CODECS);
      case FLOAT, DOUBLE -> decimal(name, "number", range);
      case BIG_INTEGER -> decimal("HUGE_INTEGER", "bigint", range);
      case BIG_DECIMAL -> decimal(name, "string", range);
      case LOCAL_DATE,
          LOCAL_TIME,
          LOCAL_DATE_TIME,
          INSTANT,
          OFFSET_DATE_TIME,
          ZONED_DATE_TIME,
          YEAR_MONTH,
          DURATION,
          PERIOD,
          ZONE_ID,
          DATE_RANGE,
          INSTANT_RANGE,
          RELATIVE_DATE,
          RELATIVE_DATE_RANGE,
          UNIX_SECONDS,
          UNIX_MILLIS ->
          new Spelling(name, "string", Support.TIME);
    };
  }

  private static Spelling text(String codec) {
    return new Spelling(codec, "string", Support.CODECS);
  }

  private static Spelling whole(long from, long to) {
    return new Spelling("int(" + from + ", " + to + ")", "number", Support.CODECS);
  }

  private static Spelling decimal(String codec, String type, NumberRange range) {
    String least = bound(range.min());
    String greatest = bound(range.max());
    boolean open = least.equals("null") && greatest.equals("null");
    return new Spelling(
        open ? codec : "ranged(" + codec + ", " + least + ", " + greatest + ")",
        type,
        Support.DECIMALS);
  }

  private static String bound(Optional<BigDecimal> bound) {
    return bound.map(BigDecimal::toPlainString).map(Syntax::string).orElse("null");
  }

  private static String names(ValueType.Enumeration.Constant constant) {
    return Syntax.strings(
        Stream.concat(Stream.of(constant.wireName()), constant.aliases().stream()).toList());
  }
}
