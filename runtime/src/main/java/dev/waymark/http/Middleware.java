package dev.waymark.http;

/**
 * Runs code before or after a handler, as a servlet filter or an interceptor does. Implement it,
 * and name the class in {@code @Use} or {@code @WebApp}.
 *
 * <pre>{@code
 * class Timing implements Middleware {
 *   @Override
 *   public Response handle(Request request, Handler next) throws Exception {
 *     long start = System.nanoTime();
 *     Response response = next.handle(request);
 *     long millis = (System.nanoTime() - start) / 1_000_000;
 *     return response.withHeader("Server-Timing", "app;dur=" + millis);
 *   }
 * }
 * }</pre>
 *
 * <p>One instance serves all requests, so it must be thread-safe.
 */
@FunctionalInterface
public interface Middleware {
  /**
   * Returns the response to a request, never null. To go on, call {@code next.handle}. To stop the
   * request, return a response without calling it.
   *
   * @throws Exception any exception, which the router turns into an error response
   */
  Response handle(Request request, Handler next) throws Exception;
}
