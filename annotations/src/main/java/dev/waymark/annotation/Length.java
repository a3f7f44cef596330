package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits the code points of a string, or of each string of a collection, in both directions. It
 * holds in a JSON request body too.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Length {
  /** Returns the least length. */
  int min() default 0;

  /** Returns the greatest length. */
  int max() default Integer.MAX_VALUE;
}
