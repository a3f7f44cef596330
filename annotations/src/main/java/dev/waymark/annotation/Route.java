package dev.waymark.annotation;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a route on a method, or a prefix for the routes of a type. Each type with routes gets a
 * {@code <Type>Links} class. On an interface it gives links alone; a class that implements the
 * interface serves them.
 *
 * <p>A parameter is a path variable (by its name), a {@link QueryState} type, a {@link Param},
 * {@link Header}, {@link Cookie}, {@link Body} or {@link Context}, or the {@link Request}. A
 * handler returns a {@code Response}, a {@code String} (plain text), {@code void} (204), a {@code
 * Link} (303), an {@code Optional} (404 when empty) or anything else (JSON).
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Route {
  /**
   * Returns the template, as plain text with no escapes. A segment is a literal, or has one {@code
   * {name}} or {@code {name:regex}}; the last may be {@code {*rest}}, a list of one or more
   * segments.
   */
  String value() default "";

  /** Returns the method. HEAD and OPTIONS are answered without being declared. */
  HttpMethod method() default HttpMethod.GET;

  /** Returns the name of the link builder, where the handler's own name will not do. */
  String name() default "";

  /**
   * Returns templates that this route had before, each whole, with no prefix added. They answer 308
   * with the present link and the query kept, so each needs all of the present variables.
   */
  String[] formerly() default {};

  /**
   * Returns, on a type, whether its prefix holds for the routes that it inherits too. They then
   * move under the prefix, and their link builders are this type's. The routes of a generic
   * supertype always do.
   */
  boolean inherited() default false;
}
