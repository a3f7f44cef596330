package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Limits a number, or each number of a collection, when it is read and when a link is built. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Range {
  /** Returns the least value. */
  long min() default Long.MIN_VALUE;

  /** Returns the greatest value. */
  long max() default Long.MAX_VALUE;
}
