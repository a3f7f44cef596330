package dev.waymark.routing;

import dev.waymark.http.Request;
import dev.waymark.http.Response;

/**
 * Turns an exception into a response, like Spring's {@code @ExceptionHandler}. Register it with
 * {@link RouterSettings#onException}.
 *
 * <pre>{@code
 * Router.builder().onException(NoSuchElementException.class, (request, e) -> Response.notFound());
 * }</pre>
 *
 * @param <E> the type of exception
 */
@FunctionalInterface
public interface ExceptionMapper<E extends Throwable> {
  /**
   * Returns the response for an exception. If this method throws too, the router logs both
   * exceptions and answers 500.
   */
  Response map(Request request, E exception) throws Exception;
}
