package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits a number, or each number of a collection, when it is read and when a link is built. The
 * bounds are inclusive, and hold in a JSON request body too.
 *
 * <pre>{@code
 * record Offer(@Range(min = 1, max = 5) int stars, @Range(decimalMin = "0.01") BigDecimal price) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Range {
  /** Returns the least value. */
  long min() default Long.MIN_VALUE;

  /** Returns the greatest value. */
  long max() default Long.MAX_VALUE;

  /**
   * Returns the least value as decimal text, such as {@code "0.01"}, for a bound that is no {@code
   * long}. If {@link #min} is set too, both hold.
   */
  String decimalMin() default "";

  /**
   * Returns the greatest value as decimal text, such as {@code "99.95"}, for a bound that is no
   * {@code long}. If {@link #max} is set too, both hold.
   */
  String decimalMax() default "";
}
