package dev.waymark.routing;

import dev.waymark.http.Handler;
import dev.waymark.http.Json;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One middleware before the rest of a chain. What it passes outwards has its JSON written. */
record Step(Middleware middleware, Handler next, Json json) implements Handler {
  static Handler chain(List<Middleware> middleware, Handler last, Json json) {
    Handler chain = last;
    for (int i = middleware.size() - 1; i >= 0; i--) {
      chain = new Step(middleware.get(i), chain, json);
    }
    return chain;
  }

  @Override
  public Response handle(Request request) throws Exception {
    return settle(middleware.handle(request, next), middleware, json);
  }

  static Response settle(@Nullable Response response, Object source, Json json) {
    if (response == null) {
      throw new NullPointerException(source.getClass().getName() + " returned no response");
    }
    return response.writtenBy(json);
  }
}
