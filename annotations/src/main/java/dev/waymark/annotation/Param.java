package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a handler's parameter to a query parameter. On a component of a {@link QueryState}, it sets
 * that component's key or format.
 *
 * <pre>{@code
 * @Route("/search") // GET /search?q=tea&tag=green&tag=loose
 * String search(@Param String q, @Param("tag") List<String> tags, @Param Optional<Integer> page) {
 *   return q + " with " + tags;
 * }
 * }</pre>
 *
 * <p>A query parameter is required unless it is an {@code Optional}, is {@code @Nullable}, has a
 * {@link Default} or is a collection. A missing or invalid value gets a 400.
 *
 * <p>On a handler, it reads only the query string, even in a POST. To read a form, use {@link
 * Body}.
 *
 * <p>On a map or a nested state, the key is a prefix: {@code @Param("price")} reads {@code
 * price.min} and {@code price.max}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Param {
  /**
   * Returns the key. By default, that is the Java name. A request may spell it in any ASCII case.
   */
  String value() default "";

  /** Returns old names of the key. Requests may still use them, but links never do. */
  String[] aliases() default {};

  /**
   * Returns whether a list or set is written as {@code tag=a,b}, in place of {@code tag=a&tag=b}.
   */
  boolean commaSeparated() default false;
}
