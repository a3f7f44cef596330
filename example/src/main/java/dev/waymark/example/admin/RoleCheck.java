package dev.waymark.example.admin;

import dev.waymark.annotation.Requires;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;

/** Turns away staff who lack the role that the route's {@link Only} names. */
@Requires({Staff.class, Only.class})
public final class RoleCheck implements Middleware {
  @Override
  public Response handle(Request request, Handler next) throws Exception {
    boolean allowed = request.context(Staff.class).role() == request.context(Only.class).value();
    return allowed ? next.handle(request) : Response.forbidden();
  }
}
