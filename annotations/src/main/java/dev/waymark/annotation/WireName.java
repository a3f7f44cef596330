package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives an enum constant its name in URLs, in place of {@code NAME_ASC} as {@code name-asc}. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface WireName {
  /** Returns the name that is written. */
  String value();

  /** Returns names that it had before. They are read, and never written. */
  String[] aliases() default {};
}
