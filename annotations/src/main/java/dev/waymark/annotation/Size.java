package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Validates the number of elements in a list, set, array or map.
 *
 * <pre>{@code
 * @Route("/compare") // GET /compare?id=3&id=8
 * String compare(@Param("id") @Size(min = 2, max = 4) List<Long> ids) {
 *   return "Comparing " + ids;
 * }
 * }</pre>
 *
 * <p>It applies to query parameters, headers, forms and JSON request bodies. A request with a wrong
 * size gets a 400 by default. A link builder throws an {@code IllegalArgumentException} for such a
 * collection. For the length of a string, use {@link Length}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Size {
  /** Returns the minimum size, inclusive. A minimum above 0 makes the parameter required. */
  int min() default 0;

  /** Returns the maximum size, inclusive. */
  int max() default Integer.MAX_VALUE;
}
