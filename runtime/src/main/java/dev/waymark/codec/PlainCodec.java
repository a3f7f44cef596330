package dev.waymark.codec;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Unexpected;
import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.net.URI;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The remaining built-in codecs. One class for all keeps the jar and the start-up small. */
final class PlainCodec<T> implements Codec<T> {
  enum Kind {
    BOOLEAN("true or false"),
    CHAR("one character"),
    FLOAT("a number"),
    DOUBLE("a number"),
    BIG_INTEGER("a whole number"),
    BIG_DECIMAL("a number"),
    UUID("a UUID"),
    LOCALE("a language tag such as en-GB"),
    URI("a URI"),
    JAVA_URI("a URI"),
    CURRENCY("a currency code such as EUR");

    final String expected;

    Kind(String expected) {
      this.expected = expected;
    }
  }

  private final Kind kind;

  PlainCodec(Kind kind) {
    this.kind = kind;
  }

  @Override
  @SuppressWarnings("unchecked") // Codecs pairs each kind with its type.
  public T parse(String text) {
    Object value = read(kind == Kind.CHAR ? text : text.strip());
    if (value == null) {
      throw new Unexpected(expected());
    }
    return (T) value;
  }

  private @Nullable Object read(String text) {
    return switch (kind) {
      case BOOLEAN -> readBoolean(text);
      case CHAR -> text.length() == 1 ? text.charAt(0) : null;
      case FLOAT -> Decimals.readFloat(text);
      case DOUBLE -> Decimals.readDouble(text);
      case BIG_INTEGER -> Decimals.readBigInteger(text);
      case BIG_DECIMAL -> Decimals.readBigDecimal(text);
      case UUID -> readUuid(text);
      case LOCALE -> readLocale(text);
      case URI -> Uri.parse(text);
      case JAVA_URI -> URI.create(text);
      case CURRENCY -> readCurrency(text);
    };
  }

  @Override
  public String format(T value) {
    return switch (kind) {
      case BOOLEAN, CHAR, UUID, URI, CURRENCY -> value.toString();
      case FLOAT, DOUBLE -> Decimals.shortest((Number) value);
      case BIG_INTEGER, JAVA_URI -> readingBackAs(value, value.toString());
      case BIG_DECIMAL -> readingBackAs(value, Decimals.exact((BigDecimal) value));
      case LOCALE -> readingBackAs(value, ((Locale) value).toLanguageTag());
    };
  }

  private String readingBackAs(T value, String text) {
    if (!value.equals(read(text))) {
      throw new Unexpected(expected());
    }
    return text;
  }

  @Override
  public String expected() {
    return kind.expected;
  }

  @Override
  public boolean isAbsent(String text) {
    return kind == Kind.CHAR ? text.isEmpty() : text.isBlank();
  }

  private static @Nullable Boolean readBoolean(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes", "1" -> true;
      case "false", "off", "no", "0" -> false;
      default -> null;
    };
  }

  /** {@link UUID#fromString} alone would take {@code 1-1-1-1-1}. */
  private static @Nullable UUID readUuid(String text) {
    if (text.length() != 36) {
      return null;
    }
    for (int i = 0; i < 36; i++) {
      boolean dash = i == 8 || i == 13 || i == 18 || i == 23;
      if (dash ? text.charAt(i) != '-' : Ascii.hexValue(text.charAt(i)) < 0) {
        return null;
      }
    }
    return UUID.fromString(text);
  }

  private static @Nullable Currency readCurrency(String text) {
    try {
      return Ascii.isToken(text) ? Currency.getInstance(text.toUpperCase(Locale.ROOT)) : null;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static @Nullable Locale readLocale(String text) {
    if (text.isEmpty() || text.length() > 255) {
      return null;
    }
    try {
      Locale locale = new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
      // The JDK writes a few legacy locales as others: no_NO_NY as nn-NO.
      return Locale.forLanguageTag(locale.toLanguageTag()).equals(locale) ? locale : null;
    } catch (IllformedLocaleException e) {
      return null;
    }
  }
}
