package dev.waymark.codec;

import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The built-in codecs for strings, numbers, enums and other plain values. {@link TimeCodecs} has
 * those for dates and times.
 *
 * <pre>{@code
 * Optional<Integer> size = request.cookie("page-size", Codecs.range(Codecs.INT, 1, 100));
 * }</pre>
 *
 * <p>All but {@link #STRING} and {@link #CHAR} ignore white space around a value. None depends on
 * the default locale.
 */
public final class Codecs {
  /** Any text, as it stands. Empty text is the empty string. */
  public static final Codec<String> STRING = new StringCodec();

  /** Writes {@code true} or {@code false}; also reads on, off, yes, no, 1 and 0, in any case. */
  public static final Codec<Boolean> BOOLEAN = new PlainCodec<>(PlainCodec.Kind.BOOLEAN);

  /** Exactly one UTF-16 character. */
  public static final Codec<Character> CHAR = new PlainCodec<>(PlainCodec.Kind.CHAR);

  /** A whole number in ASCII digits. */
  public static final Codec<Byte> BYTE = new WholeCodec<>(Byte.SIZE);

  /** A whole number in ASCII digits. */
  public static final Codec<Short> SHORT = new WholeCodec<>(Short.SIZE);

  /** A whole number in ASCII digits. */
  public static final Codec<Integer> INT = new WholeCodec<>(Integer.SIZE);

  /** A whole number in ASCII digits. */
  public static final Codec<Long> LONG = new WholeCodec<>(Long.SIZE);

  /** A finite number, written with the fewest digits that read back as the same value. */
  public static final Codec<Float> FLOAT = new PlainCodec<>(PlainCodec.Kind.FLOAT);

  /** A finite number, written with the fewest digits that read back as the same value. */
  public static final Codec<Double> DOUBLE = new PlainCodec<>(PlainCodec.Kind.DOUBLE);

  /** A whole number of up to 1,000 characters. */
  public static final Codec<BigInteger> BIG_INTEGER = new PlainCodec<>(PlainCodec.Kind.BIG_INTEGER);

  /** A number of up to 1,000 characters, exponent written out. The scale is kept. */
  public static final Codec<BigDecimal> BIG_DECIMAL = new PlainCodec<>(PlainCodec.Kind.BIG_DECIMAL);

  /** The 36-character form, in either case. */
  public static final Codec<UUID> UUID = new PlainCodec<>(PlainCodec.Kind.UUID);

  /** A BCP 47 language tag; also reads {@code en_US}. */
  public static final Codec<Locale> LOCALE = new PlainCodec<>(PlainCodec.Kind.LOCALE);

  /** An RFC 3986 URI reference. */
  public static final Codec<Uri> URI = new PlainCodec<>(PlainCodec.Kind.URI);

  /** What {@link java.net.URI} reads. */
  public static final Codec<java.net.URI> JAVA_URI = new PlainCodec<>(PlainCodec.Kind.JAVA_URI);

  /** An ISO 4217 code that this JDK knows, in either case. */
  public static final Codec<Currency> CURRENCY = new PlainCodec<>(PlainCodec.Kind.CURRENCY);

  private Codecs() {}

  /** Returns the codec for an enum, given its {@code values()}. */
  public static <E extends Enum<E>> EnumCodec<E> ofEnum(E[] constants) {
    return EnumCodec.of(constants);
  }

  /**
   * Returns a codec that refuses a number outside these bounds, both when it parses and when it
   * formats. The bounds are inclusive. {@link Long#MIN_VALUE} means no minimum, and {@link
   * Long#MAX_VALUE} means no maximum.
   */
  public static <N extends Number> Codec<N> range(Codec<N> codec, long min, long max) {
    return Bounds.range(codec, min, max);
  }

  /**
   * Returns a codec that refuses a number outside these bounds, both when it parses and when it
   * formats. The bounds are inclusive, and null means no bound. For a {@code float} or {@code
   * double}, each bound is rounded to the nearest value of that type.
   */
  @SuppressWarnings("exports")
  public static <N extends Number> Codec<N> range(
      Codec<N> codec, @Nullable BigDecimal min, @Nullable BigDecimal max) {
    return Bounds.range(codec, min, max);
  }

  /**
   * Returns a codec that refuses a string whose length is outside these bounds, both when it parses
   * and when it formats. The bounds are inclusive, and count code points.
   */
  public static Codec<String> length(Codec<String> codec, int min, int max) {
    return Bounds.length(codec, min, max);
  }
}
