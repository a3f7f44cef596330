package dev.waymark.codec;

import dev.waymark.internal.Unexpected;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds {@code @Range} and {@code @Size} limits to a codec. */
final class Bounds {
  private Bounds() {}

  static <N extends Number> Codec<N> range(Codec<N> codec, long min, long max) {
    if (codec instanceof WholeCodec<N> whole) {
      WholeCodec<N> narrowed = whole.within(min, max);
      requireOrdered(narrowed.min, narrowed.max);
      return narrowed;
    }
    return range(
        codec,
        min == Long.MIN_VALUE ? null : BigDecimal.valueOf(min),
        max == Long.MAX_VALUE ? null : BigDecimal.valueOf(max));
  }

  static <N extends Number> Codec<N> range(
      Codec<N> codec, @Nullable BigDecimal min, @Nullable BigDecimal max) {
    if (min != null && max != null && min.compareTo(max) > 0) {
      throw empty(min.toPlainString(), max.toPlainString());
    }
    return checked(
        codec,
        codec.expected()
            + (min == null ? "" : " from " + min.toPlainString())
            + (max == null ? "" : " up to " + max.toPlainString()),
        value ->
            (min == null || compare(value, min) >= 0) && (max == null || compare(value, max) <= 0));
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

  /** A bound is rounded as the value was, or else 0.1 would be above a bound of 0.1. */
  private static double compare(Number value, BigDecimal bound) {
    if (value instanceof Double || value instanceof Float) {
      double rounded = value instanceof Float ? bound.floatValue() : bound.doubleValue();
      return value.doubleValue() - rounded;
    }
    return new BigDecimal(value.toString()).compareTo(bound);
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
      throw empty(min, max);
    }
  }

  private static IllegalArgumentException empty(Object min, Object max) {
    return new IllegalArgumentException("no value lies between " + min + " and " + max);
  }
}
