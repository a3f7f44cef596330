package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.format.DateTimeFormatter;

/**
 * Spells a {@code java.time} value by a pattern in place of ISO 8601. It is read strictly and with
 * English names; a link refuses a value that the pattern cannot hold whole.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface DatePattern {
  /** Returns the {@link DateTimeFormatter} pattern, such as {@code dd.MM.uuuu}. */
  String value();
}
