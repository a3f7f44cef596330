package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Routed;
import java.util.List;

/**
 * Protects against cross-site request forgery (CSRF), with no token. Use it wherever a cookie signs
 * users in.
 *
 * <pre>{@code
 * @Route("/account")
 * @Use(CrossOriginProtection.class)
 * class Account {
 *   @Route(method = HttpMethod.DELETE)
 *   void close() {}
 * }
 * }</pre>
 *
 * <p>It answers 403 if a page on another origin has made the browser send the request. It reads
 * that from {@code Sec-Fetch-Site}, or else {@linkplain Request#isCrossOrigin() from Origin}. These
 * requests always pass:
 *
 * <ul>
 *   <li>GET, HEAD and OPTIONS, so their handlers must change nothing;
 *   <li>a request with neither header, as from a program that is no browser;
 *   <li>a request from an origin that the route's CORS policy names. The origins {@code *} and
 *       {@code null} do not count.
 * </ul>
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
        && request.route().orElse(null) instanceof Routed route
        && route.names(origins.get(0));
  }
}
