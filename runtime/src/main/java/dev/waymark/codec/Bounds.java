package dev.waymark.codec;

import dev.waymark.internal.Unexpected;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.Predicate;

/** Adds {@code @Range} and {@code @Size} limits to a codec. */
final class Bounds {
  private Bounds() {}

  static <N extends Number> Codec<N> range(Codec<N> codec, long min, long max) {
    if (codec instanceof WholeCodec<N> whole) {
      WholeCodec<N> narrowed = whole.within(min, max);
      requireOrdered(narrowed.min, narrowed.max);
      return narrowed;
    }
    requireOrdered(min, max);
    boolean openBelow = min == Long.MIN_VALUE;
    boolean openAbove = max == Long.MAX_VALUE;
    return checked(
        codec,
        codec.expected() + (openBelow ? "" : " from " + min) + (openAbove ? "" : " up to " + max),
        value -> {
          BigDecimal exact = exact(value);
          return (openBelow || exact.compareTo(BigDecimal.valueOf(min)) >= 0)
              && (openAbove || exact.compareTo(BigDecimal.valueOf(max)) <= 0);
        });
  }

  static Codec<String> length(Codec<String> codec, int min, int max) {
    requireOrdered(min, max);
    String limits = max == Integer.MAX_VALUE ? "at least " + min : min + " to " + max;
    return checked(
        codec,
        "text of " + limits + " characters",
        value -> {
          int length = value.codePointCount(0, value.length());
          return length >= min && length <= max;
        });
  }

  private static BigDecimal exact(Number value) {
    return value instanceof Double || value instanceof Float
        ? new BigDecimal(value.doubleValue())
        : new BigDecimal(value.toString());
  }

  private static <T> Codec<T> checked(Codec<T> codec, String expected, Predicate<T> test) {
    Function<T, T> check =
        value -> {
          if (!test.test(value)) {
            throw new Unexpected(expected);
          }
          return value;
        };
    return new MappedCodec<>(codec, expected, check, check);
  }

  private static void requireOrdered(long min, long max) {
    if (min > max) {
      throw new IllegalArgumentException("no value lies between " + min + " and " + max);
    }
  }
}
