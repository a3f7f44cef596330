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
 * Declares an application: the route classes to serve, and the middleware around them. The compiler
 * generates {@code <Type>Router}, which builds the router.
 *
 * <pre>{@code
 * class Greeter {
 *   @Route("/hello/{name}")
 *   String hello(String name) {
 *     return "Hello, " + name;
 *   }
 * }
 *
 * @WebApp(routes = Greeter.class, preRouting = AccessLog.class)
 * class Site {
 *   public static void main(String[] args) {
 *     JettyServer.start(SiteRouter.builder().build(), 8080);
 *   }
 * }
 * }</pre>
 *
 * <p>Waymark does not scan the class path. The router serves only the classes in {@link #routes},
 * which may come from other jars.
 *
 * <p>For dependency injection, use constructors. The generated {@code builder(...)} has a parameter
 * for each route class and middleware with no accessible no-argument constructor. The router
 * constructs the other classes itself. One instance serves all requests, so it must be thread-safe.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface WebApp {
  /** Returns the classes to serve. Each one declares or inherits {@linkplain Route routes}. */
  Class<?>[] routes();

  /**
   * Returns the middleware that runs before the router picks a route. It also runs for a request
   * that gets a 404. If it changes the method or the path, the router picks the route for the
   * changed request.
   */
  Class<? extends Middleware>[] preRouting() default {};

  /**
   * Returns the middleware that runs for every route. It runs before the middleware of {@link Use}.
   */
  Class<? extends Middleware>[] use() default {};

  /**
   * Returns the type that proves authentication, such as the signed-in user. Middleware must
   * {@linkplain Provides provide} that type to every route that is not {@link Public}. A route that
   * does not get it is a compile error. If several types are listed, any one of them will do.
   */
  Class<?>[] guard() default {};

  /**
   * Returns the class that gives error responses a JSON body of your own. Name at most one. By
   * default, errors are RFC 9457 problem details.
   */
  Class<? extends ProblemFormat<?>>[] problems() default {};

  /**
   * Returns the status code for validation errors, such as 422. Those are values that are missing,
   * out of bounds, or refused by a constructor. Input that cannot be parsed always gets a 400.
   */
  int invalidStatus() default 400;

  /**
   * Returns how the router answers {@code /books/} if the route is {@code /books}, and the reverse.
   */
  TrailingSlash trailingSlash() default TrailingSlash.REDIRECT;
}
