package dev.waymark.processor.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** The inclusive bounds of a number. An open side is empty. */
public record NumberRange(Optional<BigDecimal> min, Optional<BigDecimal> max) {
  public static final NumberRange ALL = new NumberRange(Optional.empty(), Optional.empty());

  private static final BigDecimal LEAST_LONG = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal GREATEST_LONG = BigDecimal.valueOf(Long.MAX_VALUE);

  /** Spells equal bounds alike: with no exponent, and no zeros after the last decimal. */
  public NumberRange {
    min = min.map(NumberRange::plain);
    max = max.map(NumberRange::plain);
  }

  private static BigDecimal plain(BigDecimal bound) {
    return new BigDecimal(bound.stripTrailingZeros().toPlainString());
  }

  /** Returns the range of the whole numbers in this one. */
  public NumberRange whole() {
    return new NumberRange(
        min.map(bound -> bound.setScale(0, RoundingMode.CEILING)),
        max.map(bound -> bound.setScale(0, RoundingMode.FLOOR)));
  }

  /** Whether {@link #longMin} and {@link #longMax} say all that this range does. */
  public boolean fitsLongs() {
    return min.stream().allMatch(NumberRange::isLong) && max.stream().allMatch(NumberRange::isLong);
  }

  private static boolean isLong(BigDecimal bound) {
    return bound.scale() == 0
        && bound.compareTo(LEAST_LONG) > 0
        && bound.compareTo(GREATEST_LONG) < 0;
  }

  /** Returns the least {@code long} that is not below the range. */
  public long longMin() {
    return whole().min.map(NumberRange::clamped).orElse(Long.MIN_VALUE);
  }

  /** Returns the greatest {@code long} that is not above the range. */
  public long longMax() {
    return whole().max.map(NumberRange::clamped).orElse(Long.MAX_VALUE);
  }

  private static long clamped(BigDecimal bound) {
    return bound.max(LEAST_LONG).min(GREATEST_LONG).longValueExact();
  }
}
