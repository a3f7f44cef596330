package dev.waymark.internal;

/** What a router's match knows of its route's CORS policy. */
public interface RouteOrigins {
  /** Whether the policy singles this origin out. One that allows {@code *} names none. */
  boolean names(String origin);
}
