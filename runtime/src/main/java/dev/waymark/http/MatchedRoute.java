package dev.waymark.http;

import java.util.List;

/**
 * The route that a request matches, with the values of its path variables. Middleware, and handlers
 * with no annotations, get it from {@link Request#route()}.
 *
 * <pre>{@code
 * Router.builder()
 *     .route(HttpMethod.GET, "/hello/{name}",
 *         request -> Response.text("Hello, " + request.route().orElseThrow().value("name")));
 * }</pre>
 */
public interface MatchedRoute {
  /** Returns the template, such as {@code /products/{id}}. */
  String template();

  /**
   * Returns the decoded value of a path variable.
   *
   * @throws IllegalArgumentException if the template has no such variable, or it is {@code {*rest}}
   */
  String value(String variable);

  /**
   * Returns the decoded segments that {@code {*rest}} took.
   *
   * @throws IllegalStateException if the template has no such variable
   */
  List<String> rest();
}
