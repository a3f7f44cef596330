package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Validates the length of a string, counted in Unicode code points. On a collection, it validates
 * each string.
 *
 * <pre>{@code
 * record NewBook(@Length(min = 1, max = 80) String title) {}
 *
 * @Route(value = "/books", method = HttpMethod.POST)
 * void add(@Body NewBook book) {}
 * }</pre>
 *
 * <p>It applies to path variables, query parameters, headers, cookies, forms and JSON request
 * bodies. A request with a wrong length gets a 400 by default, or a 404 if the value is in the
 * path. A link builder throws an {@code IllegalArgumentException} for such a value.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Length {
  /** Returns the minimum length, inclusive. */
  int min() default 0;

  /** Returns the maximum length, inclusive. */
  int max() default Integer.MAX_VALUE;
}
