package dev.waymark.internal;

import org.jspecify.annotations.Nullable;

/** What a router's match knows besides its route. */
public interface Routed {
  /**
   * Whether the route's CORS policy singles this origin out. One that allows {@code *} names none.
   */
  boolean names(String origin);

  /**
   * Returns the router's setting of this type, or null. It saves a copy of the request for each.
   */
  @Nullable Object setting(Class<?> type);
}
