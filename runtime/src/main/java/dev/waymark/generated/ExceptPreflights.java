package dev.waymark.generated;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;

/** Lets a preflight go around pre-routing middleware. A router never takes one to a handler. */
public final class ExceptPreflights implements Middleware {
  private final Middleware middleware;

  /** Takes the middleware that all other requests pass. */
  public ExceptPreflights(Middleware middleware) {
    this.middleware = middleware;
  }

  @Override
  public Response handle(Request request, Handler next) throws Exception {
    return CorsPolicy.isPreflight(request)
        ? next.handle(request)
        : middleware.handle(request, next);
  }
}
