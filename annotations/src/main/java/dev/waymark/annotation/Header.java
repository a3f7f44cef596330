package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a handler's parameter to a request header.
 *
 * <pre>{@code
 * @Route("/report")
 * String report(@Header Optional<String> ifNoneMatch, @Header("X-Tenant") long tenant) {
 *   return "Report for " + tenant;
 * }
 * }</pre>
 *
 * <p>The header is required unless the parameter is an {@code Optional}, is {@code @Nullable} or
 * has a {@link Default}. A missing or invalid header gets a 400. A {@code List} or {@code Set} gets
 * the comma-separated elements of all lines with that name, and is empty if there are none.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Header {
  /**
   * Returns the header's name. By default, that is the parameter's name with dashes: {@code
   * ifMatch} reads {@code If-Match}.
   */
  String value() default "";
}
