package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * Reads and writes an {@link Instant} as a Unix timestamp, in seconds or milliseconds since the
 * epoch.
 *
 * <pre>{@code
 * @Route("/events") // GET /events?since=1714552200
 * String events(@Param @UnixTime Instant since) {
 *   return "Events since " + since;
 * }
 * }</pre>
 *
 * <p>A link builder throws an {@code IllegalArgumentException} for an instant with a fraction of
 * the unit. Call {@link Instant#truncatedTo} first.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface UnixTime {
  /** Returns the unit: {@code SECONDS} or {@code MILLIS}. */
  ChronoUnit value() default ChronoUnit.SECONDS;
}
