package dev.waymark.http;

import java.util.Optional;

/** The request methods of RFC 9110, and PATCH. A server answers any other with 501. */
public enum HttpMethod {
  /** Reads a resource. */
  GET,
  /** As GET, with no body. A router answers it for every GET route. */
  HEAD,
  /** Has a resource process the body. */
  POST,
  /** Replaces a resource. */
  PUT,
  /** Changes part of a resource. */
  PATCH,
  /** Removes a resource. */
  DELETE,
  /** Asks what a resource allows. A router answers it for every route. */
  OPTIONS,
  /** Asks for an echo of the request. */
  TRACE,
  /** Asks for a tunnel. */
  CONNECT;

  private static final HttpMethod[] ALL = values();

  /** Returns the method with exactly this name; method names are case-sensitive. */
  public static Optional<HttpMethod> find(String name) {
    for (HttpMethod method : ALL) {
      if (method.name().equals(name)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }

  /** Whether sending a request twice has the effect of sending it once. */
  public boolean isIdempotent() {
    return this != POST && this != PATCH && this != CONNECT;
  }
}
