package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * Spells an {@link Instant} as a number since 1970. A link refuses one that is finer than the unit.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface UnixTime {
  /** Returns the unit: {@code SECONDS} or {@code MILLIS}. */
  ChronoUnit value() default ChronoUnit.SECONDS;
}
