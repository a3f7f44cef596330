package dev.waymark.routing;

/**
 * How a router answers {@code /books/} if the route is {@code /books}, and the reverse. Set it with
 * {@code @WebApp(trailingSlash = TrailingSlash.STRICT)}.
 */
public enum TrailingSlash {
  /**
   * Answers with a 308 redirect to the route's own spelling, which keeps the query. This is the
   * default.
   */
  REDIRECT,
  /** Answers 404. */
  STRICT,
  /**
   * Serves the route under both spellings. In a servlet container it redirects instead, since the
   * container's access rules may cover only one spelling.
   */
  ACCEPT
}
