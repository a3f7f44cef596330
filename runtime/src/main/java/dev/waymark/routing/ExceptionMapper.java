package dev.waymark.routing;

import dev.waymark.http.Request;
import dev.waymark.http.Response;

/**
 * Turns one kind of exception into a response.
 *
 * @param <E> the kind
 */
@FunctionalInterface
public interface ExceptionMapper<E extends Throwable> {
  /** Returns the answer. If this throws too, the answer is a 500 and both are logged. */
  Response map(Request request, E exception) throws Exception;
}
