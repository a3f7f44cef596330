package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the name that an enum constant has in URLs, forms, headers and cookies.
 *
 * <pre>{@code
 * enum Order {
 *   NAME_ASC, // ?order=name-asc
 *   @WireName(value = "cheapest", aliases = "price-asc")
 *   PRICE // ?order=cheapest
 * }
 * }</pre>
 *
 * <p>Without this annotation, the name is in lower case, with dashes for underscores. A JSON body
 * follows the JSON library's rules instead.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface WireName {
  /** Returns the name that links use. */
  String value();

  /** Returns old names of the constant. Requests may still use them, but links never do. */
  String[] aliases() default {};
}
