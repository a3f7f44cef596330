package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says where a middleware finds the client's credentials. The OpenAPI document gets a security
 * scheme and a 401 from it. A subclass of {@code BearerAuth} or {@code BasicAuth} then reads them
 * from there; any other middleware reads them itself.
 *
 * <p>Set at most one of {@link #scheme}, {@link #header} and {@link #cookie}. With none, a subclass
 * keeps the place that its superclass has.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Credentials {
  /** Returns the word that starts the {@code Authorization} header, such as {@code Token}. */
  String scheme() default "";

  /** Returns the header that holds a key, such as {@code X-Api-Key}. */
  String header() default "";

  /** Returns the cookie that holds a key or a session. */
  String cookie() default "";

  /**
   * Returns whether a request with no credentials passes. The middleware then promises no
   * principal, so handlers take an {@code Optional}, and it does not count as a {@linkplain
   * WebApp#guard guard}.
   */
  boolean optional() default false;

  /** Returns the name of the security scheme in the document; by default, that of the class. */
  String name() default "";
}
