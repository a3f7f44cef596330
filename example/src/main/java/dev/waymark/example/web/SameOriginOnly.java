package dev.waymark.example.web;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;

/** Refuses a form that another site posts, which a browser would send with the user's password. */
public final class SameOriginOnly implements Middleware {
  @Override
  public Response handle(Request request, Handler next) throws Exception {
    boolean reads = request.method() == HttpMethod.GET || request.method() == HttpMethod.HEAD;
    return reads || !request.isCrossOrigin() ? next.handle(request) : Response.forbidden();
  }
}
