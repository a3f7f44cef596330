package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a handler's parameter to a cookie.
 *
 * <pre>{@code
 * @Route("/")
 * String home(@Cookie @Default("light") String theme, @Cookie("cart-id") Optional<UUID> cart) {
 *   return "The theme is " + theme;
 * }
 * }</pre>
 *
 * <p>The value is percent-decoded, and then converted to the parameter's type. The cookie is
 * required unless the parameter is an {@code Optional}, is {@code @Nullable} or has a {@link
 * Default}. A missing or invalid cookie gets a 400.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Cookie {
  /** Returns the cookie's name. By default, that is the parameter's name. */
  String value() default "";
}
