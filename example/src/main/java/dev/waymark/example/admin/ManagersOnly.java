package dev.waymark.example.admin;

import dev.waymark.annotation.Requires;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;

/** Turns clerks away. To use it anywhere but after {@link SignIn} is a compile error. */
@Requires(Staff.class)
public final class ManagersOnly implements Middleware {
  @Override
  public Response handle(Request request, Handler next) throws Exception {
    return request.context(Staff.class).isManager() ? next.handle(request) : Response.forbidden();
  }
}
