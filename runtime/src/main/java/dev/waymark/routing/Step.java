package dev.waymark.routing;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.List;

/** One middleware before the rest of a chain. What it passes outwards has its JSON written. */
record Step(Middleware middleware, Handler next, Rendering rendering) implements Handler {
  static Handler chain(List<Middleware> middleware, Handler last, Rendering rendering) {
    Handler chain = last;
    for (int i = middleware.size() - 1; i >= 0; i--) {
      chain = new Step(middleware.get(i), chain, rendering);
    }
    return chain;
  }

  @Override
  public Response handle(Request request) throws Exception {
    return rendering.settle(request, middleware.handle(request, next), middleware);
  }
}
