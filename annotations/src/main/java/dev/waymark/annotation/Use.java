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
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Use {
  /** Returns the middleware. */
  Class<? extends Middleware>[] value();
}
