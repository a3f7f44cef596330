package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits the number of elements of a list, set or map, in both directions. It holds in a JSON
 * request body too.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Size {
  /** Returns the least number; above 0, it makes the key required. */
  int min() default 0;

  /** Returns the greatest number. */
  int max() default Integer.MAX_VALUE;
}
