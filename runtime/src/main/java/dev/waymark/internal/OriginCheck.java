package dev.waymark.internal;

/** In a request's context: a router has found that its other origin may open a WebSocket. */
public enum OriginCheck {
  PASSED
}
