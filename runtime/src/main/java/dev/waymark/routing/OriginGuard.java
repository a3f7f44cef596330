package dev.waymark.routing;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Headers;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.OriginCheck;
import dev.waymark.internal.Quoting;
import java.lang.System.Logger.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands first in the chain of a WebSocket route. Browsers apply no CORS to WebSockets and always
 * send cookies, so without it any page could speak in its visitor's name.
 */
final class OriginGuard implements Handler {
  private final @Nullable CorsPolicy cors;
  private final Handler next;

  OriginGuard(@Nullable CorsPolicy cors, Handler next) {
    this.cors = cors;
    this.next = next;
  }

  @Override
  public Response handle(Request request) throws Exception {
    if (!request.isCrossOrigin()) {
      return next.handle(request);
    }
    String origin = request.header("Origin").orElse("");
    if (cors == null || !cors.allowsOrigin(origin)) {
      String denial = "Denied the WebSocket " + request + " from " + Quoting.brief(origin);
      System.getLogger("dev.waymark.cors").log(Level.DEBUG, denial + ": the origin is not allowed");
      return Response.problem(403, "Pages on that origin may not open this WebSocket.");
    }
    Request passed = request.with(OriginCheck.class, OriginCheck.PASSED);
    return next.handle(cors.allowsCredentials() ? passed : anonymous(passed));
  }

  /** Whether the request is one that this guard lets pass only without its credentials. */
  boolean takesAsAnonymous(Request request) {
    return cors != null
        && !cors.allowsCredentials()
        && request.isCrossOrigin()
        && cors.allowsOrigin(request.header("Origin").orElse(""));
  }

  /**
   * Judges a handshake whose path names no WebSocket, though a rewrite may yet lead it to one: some
   * of them allow its origin, and none with credentials.
   */
  static boolean isAnonymousToAll(List<RouteDefinition> routes, Request request) {
    if (!request.isCrossOrigin()
        || !request.header("Upgrade").orElse("").equalsIgnoreCase("websocket")) {
      return false;
    }
    boolean allowed = false;
    for (RouteDefinition route : routes) {
      CorsPolicy cors = route.isWebSocket() ? route.cors().orElse(null) : null;
      if (cors != null && cors.allowsOrigin(request.header("Origin").orElse(""))) {
        if (cors.allowsCredentials()) {
          return false;
        }
        allowed = true;
      }
    }
    return allowed;
  }

  /** Drops what a browser adds unasked. It never does so with a bearer token. */
  static Request anonymous(Request request) {
    Headers headers = request.headers().without("Cookie");
    boolean bearer = Ascii.matchesAt(request.header("Authorization").orElse(""), 0, "Bearer ");
    return request.withHeaders(bearer ? headers : headers.without("Authorization"));
  }
}
