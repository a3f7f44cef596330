package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Validates the minimum and maximum of a number. On a collection, it validates each number.
 *
 * <pre>{@code
 * record Offer(@Range(min = 1, max = 5) int stars, @Range(decimalMin = "0.01") BigDecimal price) {}
 *
 * @Route(value = "/offers", method = HttpMethod.POST)
 * void add(@Body Offer offer) {}
 * }</pre>
 *
 * <p>It applies to path variables, query parameters, headers, cookies, forms and JSON request
 * bodies. A request with a number out of range gets a 400 by default, or a 404 if the number is in
 * the path. A link builder throws an {@code IllegalArgumentException} for such a number.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Range {
  /** Returns the minimum, inclusive. */
  long min() default Long.MIN_VALUE;

  /** Returns the maximum, inclusive. */
  long max() default Long.MAX_VALUE;

  /**
   * Returns an inclusive minimum that does not fit a {@code long}, such as {@code "0.01"}. If
   * {@link #min} is set too, both apply.
   */
  String decimalMin() default "";

  /**
   * Returns an inclusive maximum that does not fit a {@code long}, such as {@code "99.95"}. If
   * {@link #max} is set too, both apply.
   */
  String decimalMax() default "";
}
