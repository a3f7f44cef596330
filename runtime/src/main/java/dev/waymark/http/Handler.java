package dev.waymark.http;

/**
 * Turns a request into a response. A router is a handler, and so is each route of a router that is
 * built by hand.
 *
 * <pre>{@code
 * Handler hello = request -> Response.text("Hello");
 * Router router = Router.builder().route(HttpMethod.GET, "/hello", hello).build();
 * }</pre>
 *
 * <p>A handler is called from many threads at once, and it may block.
 */
@FunctionalInterface
public interface Handler {
  /** Returns the answer to a request. */
  Response handle(Request request) throws Exception;
}
