package dev.waymark.http;

/** Answers requests. It is called from many threads at once, and may block. */
@FunctionalInterface
public interface Handler {
  /** Returns the answer to a request. */
  Response handle(Request request) throws Exception;
}
