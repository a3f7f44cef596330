package dev.waymark.annotation;

import dev.waymark.http.Request;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that a middleware adds values to the context, with {@link Request#with}, whenever it
 * proceeds. The compiler checks {@link Requires} and {@link Context} against these promises.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Provides {
  /** Returns the exact types that the values are added under. */
  Class<?>[] value();
}
