package dev.waymark.annotation;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.HttpMethod;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Lets pages on other origins call routes, by cross-origin resource sharing (CORS). The router
 * answers preflight requests, and adds the {@code Access-Control-*} headers.
 *
 * <pre>{@code
 * @Route("/orders")
 * @Cors(origins = "https://app.example.com", credentials = true)
 * class Orders {
 *   @Route
 *   String list() {
 *     return "two orders";
 *   }
 * }
 * }</pre>
 *
 * <p>Put it on the {@link WebApp}, on a route class or on a handler. The annotation nearest to the
 * handler applies, and nothing is merged from the others. {@link NoCors} turns CORS off.
 *
 * <p>With no elements, it allows any origin, the route's own method and any request header. It then
 * allows no credentials.
 *
 * <p>CORS is not access control. A request from any other origin is still served, but its response
 * has no CORS headers.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Cors {
  /**
   * Returns the allowed origins, such as {@code https://app.example.com}, {@code
   * https://*.example.com} or {@code http://localhost:*}. An empty list allows none. The default
   * allows any origin, unless {@link #originRegex} or {@link #originsFrom} is set.
   */
  String[] origins() default "*";

  /** Returns a regular expression for allowed origins. It must match the whole origin. */
  String originRegex() default "";

  /**
   * Returns predicates that allow origins at run time, as from configuration. The router's builder
   * takes their instances.
   */
  Class<? extends Predicate<String>>[] originsFrom() default {};

  /**
   * Returns a class that supplies the whole policy. Name at most one, and set no other element. The
   * router's builder takes its instance, and calls it once, when the router is built.
   */
  Class<? extends Supplier<CorsPolicy>>[] policy() default {};

  /** Returns the allowed methods; by default, each route's own. */
  HttpMethod[] methods() default {};

  /** Returns the allowed request headers. If this is not set, any header is allowed. */
  String[] headers() default {};

  /** Returns the response headers that pages may read, besides the CORS-safelisted ones. */
  String[] exposedHeaders() default {};

  /**
   * Returns whether pages may send credentials, such as cookies. If so, it is a compile error to
   * allow the origin {@code *} or {@code null}, or the header {@code *}.
   */
  boolean credentials() default false;

  /**
   * Returns how many seconds a browser may cache a preflight. Five is the browsers' own default.
   */
  long maxAge() default 5;

  /** Returns the status of an allowed preflight. */
  int preflightStatus() default 204;
}
