package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Binds a parameter to a header. A list or set takes the comma-separated elements of all lines. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Header {
  /**
   * Returns the name; by default, the Java name with dashes: {@code ifMatch} is {@code If-Match}.
   */
  String value() default "";
}
