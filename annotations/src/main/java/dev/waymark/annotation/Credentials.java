package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes authentication middleware read an API key, a cookie or another {@code Authorization}
 * scheme. It can also make the sign-in optional.
 *
 * <pre>{@code
 * @Credentials(header = "X-Api-Key")
 * class ApiKey extends BearerAuth<User> {
 *   ApiKey() {
 *     super(User.class, "api");
 *   }
 *
 *   @Override
 *   protected Optional<User> authenticate(String key) {
 *     return users.byToken(key);
 *   }
 * }
 * }</pre>
 *
 * <p>Set at most one of {@link #scheme}, {@link #header} and {@link #cookie}. If none is set, the
 * middleware reads from the same place as its superclass.
 *
 * <p>The OpenAPI document gets a security scheme and a 401 from this annotation. On middleware that
 * extends neither {@code BearerAuth} nor {@code BasicAuth}, the annotation does not read the
 * credentials: that middleware must read them itself.
 *
 * <p>Only a generated router reads this annotation. In a router that is built by hand, use {@link
 * dev.waymark.middleware.Authentication}.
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
   * Returns whether a request with no credentials passes. If so, handlers take the principal as an
   * {@code Optional}, and the middleware does not count as a {@linkplain WebApp#guard guard}.
   */
  boolean optional() default false;

  /** Returns the name of the OpenAPI security scheme. By default, it is named after the class. */
  String name() default "";
}
