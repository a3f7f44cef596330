package dev.waymark.http;

import java.util.List;

/** The route that a router chose for a request; see {@link Request#route()}. */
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
