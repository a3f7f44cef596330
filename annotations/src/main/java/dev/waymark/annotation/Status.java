package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an HTTP status, for the server, the OpenAPI document and the clients.
 *
 * <ul>
 *   <li>On a handler, it is the status of success, such as 201.
 *   <li>On an exception, it is the status of a problem whose detail is the exception's message. A
 *       handler or a middleware must name the exception after {@code throws}.
 *   <li>On each case of a sealed type, it is the status of a handler that returns that case. On any
 *       other type, it is the status of a handler that is declared to return that type.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Status {
  /** Returns the status. */
  int value();
}
