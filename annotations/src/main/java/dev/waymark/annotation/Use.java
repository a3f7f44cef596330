package dev.waymark.annotation;

import dev.waymark.http.Middleware;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs middleware before a handler, or before each handler of a class: the class's first, and each
 * list in its order. On a class that implements or extends a route type, it adds to that type's.
 *
 * <p>On an annotation type, it makes a guard annotation of your own, such as
 * {@code @Role("admin")}. Middleware that {@link Requires} that annotation finds it in the context,
 * with its values.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Use {
  /** Returns the middleware. */
  Class<? extends Middleware>[] value();
}
