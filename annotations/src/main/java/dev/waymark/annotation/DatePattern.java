package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.format.DateTimeFormatter;

/**
 * Reads and writes a {@code java.time} value in a date format of your own, in place of ISO 8601.
 *
 * <pre>{@code
 * @Route("/reports") // GET /reports?day=31.01.2024
 * String report(@Param @DatePattern("dd.MM.uuuu") LocalDate day) {
 *   return "Report for " + day;
 * }
 * }</pre>
 *
 * <p>Parsing is strict, and the names of months and days are English. A link builder throws an
 * {@code IllegalArgumentException} if the pattern would lose a part of the value, such as its
 * seconds.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface DatePattern {
  /** Returns the {@link DateTimeFormatter} pattern, such as {@code dd.MM.uuuu}. */
  String value();
}
