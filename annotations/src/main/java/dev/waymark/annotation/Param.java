package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a handler's parameter to a query key, or refines a component of a {@link QueryState}. For a
 * map or a nested state, the key and a dot go before each of its keys.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Param {
  /** Returns the key; by default, the Java name. Keys are read without regard to ASCII case. */
  String value() default "";

  /** Returns keys that it had before. They are read, and never written. */
  String[] aliases() default {};

  /** Returns whether a list or set is written {@code a,b} under one key. */
  boolean commaSeparated() default false;
}
