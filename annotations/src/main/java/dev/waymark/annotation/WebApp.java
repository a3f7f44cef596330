package dev.waymark.annotation;

import dev.waymark.http.Middleware;
import dev.waymark.http.ProblemFormat;
import dev.waymark.routing.TrailingSlash;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an application, and generates {@code <Type>Router} for it. Nothing is scanned: it serves
 * the classes that it lists, which may come from other jars.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface WebApp {
  /** Returns the classes that have routes, or implement interfaces that do. */
  Class<?>[] routes();

  /** Returns the middleware that runs for every request, and may change which route it takes. */
  Class<? extends Middleware>[] preRouting() default {};

  /** Returns the middleware that runs for every route, before that of {@link Use}. */
  Class<? extends Middleware>[] use() default {};

  /**
   * Returns the context type, such as the signed-in user, that middleware must provide for every
   * route that is not {@link Public}. A route that lacks it is a compile error. Of several types,
   * any one will do.
   */
  Class<?>[] guard() default {};

  /** Returns at most one format for the bodies of errors, in place of RFC 9457's. */
  Class<? extends ProblemFormat<?>>[] problems() default {};

  /**
   * Returns the status for values that were read and are not valid, such as 422. Input that cannot
   * be read always gets a 400.
   */
  int invalidStatus() default 400;

  /** Returns the answer to the other spelling of a trailing slash. */
  TrailingSlash trailingSlash() default TrailingSlash.REDIRECT;
}
