package io.jooby.internal;

import io.jooby.Route;
import io.jooby.Router;

/** Reaches Jooby's radix tree, which only this package can name. */
public final class RadixTree {
  private final Chi chi = new Chi();

  /** Adds a route whose template may end with {@code {*rest}}. */
  public void add(String method, String template) {
    String pattern = template.replaceFirst("\\{\\*(\\w+)}", "*$1");
    chi.insert(
        method,
        pattern,
        new Route(method, template, context -> "").setPathKeys(Router.pathKeys(pattern)));
  }

  public Router.Match find(String method, String path) {
    return chi.find(method, path);
  }
}
