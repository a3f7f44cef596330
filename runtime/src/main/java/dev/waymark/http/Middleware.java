package dev.waymark.http;

/**
 * A step around a handler. It proceeds by calling {@code next}, halts by returning a response of
 * its own, and finalizes by changing what {@code next} returned. One instance serves all threads.
 */
@FunctionalInterface
public interface Middleware {
  /** Returns the answer to a request, with or without the help of {@code next}. */
  Response handle(Request request, Handler next) throws Exception;
}
