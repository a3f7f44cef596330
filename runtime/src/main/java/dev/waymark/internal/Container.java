package dev.waymark.internal;

/**
 * In a request's context: a servlet container has judged access by the path as it was sent. The
 * router therefore redirects to a route's own spelling, and never serves it under another.
 */
public interface Container {
  /**
   * Whether the container answers this failure itself, because it is of this very class.
   *
   * @param type the failure's class, or one of its superclasses
   */
  boolean answers(Throwable failure, Class<?> type);
}
