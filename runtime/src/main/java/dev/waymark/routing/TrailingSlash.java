package dev.waymark.routing;

/** What a router does with a path that differs from a route only in its trailing slash. */
public enum TrailingSlash {
  /** Answers 308 with the route's own spelling, and the query kept. */
  REDIRECT,
  /** Answers 404. */
  STRICT,
  /** Serves the route. In a servlet container it redirects, since access rules there go by path. */
  ACCEPT
}
