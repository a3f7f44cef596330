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
 * Lets pages on other origins call routes. It sits on the {@link WebApp}, a route class or a
 * handler, and the nearest wins, whole. Bare, it allows any origin, the route's own method and the
 * requested headers, without credentials.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Cors {
  /**
   * Returns origins such as {@code https://app.example.com}, {@code https://*.example.com} or
   * {@code http://localhost:*}; an empty list allows none. The default, any, does not apply once
   * {@link #originRegex} or {@link #originsFrom} is set.
   */
  String[] origins() default "*";

  /** Returns a regular expression that allows each origin that it matches whole. */
  String originRegex() default "";

  /** Returns tests that allow origins at run time. The router's builder takes their instances. */
  Class<? extends Predicate<String>>[] originsFrom() default {};

  /**
   * Returns at most one source of a whole policy, which is asked once, when the router is built.
   * The router's builder takes its instance. No other element may be set with it.
   */
  Class<? extends Supplier<CorsPolicy>>[] policy() default {};

  /** Returns the allowed methods; by default, each route's own. */
  HttpMethod[] methods() default {};

  /** Returns the allowed request headers; unless it is set, any that are requested. */
  String[] headers() default {};

  /** Returns the response headers that pages may read, beyond those that they always can. */
  String[] exposedHeaders() default {};

  /** Returns whether pages may send cookies. No wildcard goes with that. */
  boolean credentials() default false;

  /** Returns for how many seconds a browser may keep a preflight; unless it is set, five. */
  long maxAge() default 5;

  /** Returns the status of an allowed preflight. */
  int preflightStatus() default 204;
}
