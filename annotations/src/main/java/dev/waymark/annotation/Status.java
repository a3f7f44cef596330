package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the HTTP status code of a handler, an exception or a result type. The OpenAPI document and
 * the generated clients follow it.
 *
 * <pre>{@code
 * @Status(409)
 * class Duplicate extends RuntimeException {
 *   Duplicate(String title) {
 *     super(title + " is here already.");
 *   }
 * }
 *
 * class Books {
 *   private final Set<String> titles = ConcurrentHashMap.newKeySet();
 *
 *   @Route(value = "/books", method = HttpMethod.POST)
 *   @Status(201)
 *   String add(@Body String title) throws Duplicate {
 *     if (!titles.add(title)) {
 *       throw new Duplicate(title);
 *     }
 *     return title;
 *   }
 * }
 *
 * @WebApp(routes = Books.class)
 * class Library {}
 * }</pre>
 *
 * <ul>
 *   <li>On a handler, it is the status of a successful response.
 *   <li>On an exception, it is the status of the error response. The client sees the exception's
 *       message. A handler or its middleware must name the exception after {@code throws}, even an
 *       unchecked one.
 *   <li>On each case of a sealed type, it is the status when a handler returns that case.
 *   <li>On any other type, it is the status of each handler that is declared to return that type.
 * </ul>
 *
 * <p>A status that the result cannot have, such as 204 with a body, is a compile error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Status {
  /** Returns the status code. */
  int value();
}
