package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a default value to a query parameter, form field, header or cookie that the request leaves
 * out.
 *
 * <pre>{@code
 * @Route("/books") // GET /books is the same as GET /books?page=1
 * String list(@Param @Default("1") int page) {
 *   return "Page " + page;
 * }
 * }</pre>
 *
 * <p>A link leaves out a value that equals its default. So a changed default changes what old links
 * mean, unless {@link #alwaysWrite} was set.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Default {
  /** Returns the default as a URL would spell it, but with no percent-encoding. */
  String value();

  /** Returns whether links include the value even when it equals the default. */
  boolean alwaysWrite() default false;
}
