package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives the value that an absent key, header or cookie has. Links leave a default out. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Default {
  /** Returns the value, spelled as in a URL but not escaped. */
  String value();

  /** Returns whether links spell it out all the same, and so keep their meaning if it changes. */
  boolean alwaysWrite() default false;
}
