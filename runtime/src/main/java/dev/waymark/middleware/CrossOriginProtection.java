package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.RouteOrigins;
import java.util.List;

/**
 * Stops cross-site request forgery (CSRF) with no token: it answers 403 to a write that a page on
 * another origin has made a browser send. GET, HEAD and OPTIONS always pass, so their handlers must
 * change nothing.
 *
 * <p>{@code Sec-Fetch-Site} decides. Where a browser sends none, {@code Origin} must be {@linkplain
 * Request#isCrossOrigin() the site's own}. A request with neither header is not a browser's, and
 * passes. So does an origin that the route's CORS policy names; {@code *} and {@code null} name
 * none.
 */
public class CrossOriginProtection implements Middleware {
  /** Has no settings. */
  public CrossOriginProtection() {}

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    return Conditions.isRead(request)
            || request.method() == HttpMethod.OPTIONS
            || isOwn(request)
            || isNamed(request)
        ? next.handle(request)
        : Response.problem(403, "A page on another origin may not send this request.");
  }

  private static boolean isOwn(Request request) {
    String site = String.join(",", request.headers().all("Sec-Fetch-Site"));
    // With "none", no page has started the request, but the user.
    return site.isEmpty()
        ? !request.isCrossOrigin()
        : site.equals("same-origin") || site.equals("none");
  }

  private static boolean isNamed(Request request) {
    List<String> origins = request.headers().all("Origin");
    return origins.size() == 1
        && request.route().orElse(null) instanceof RouteOrigins route
        && route.names(origins.get(0));
  }
}
