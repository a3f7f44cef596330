package dev.waymark.middleware;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;

/** Sends requests through middleware, in a router that has one route for every method. */
final class Calls {
  static final Handler OK = request -> Response.text("ok");

  private Calls() {}

  static Request get(String target, String... headers) {
    return Request.of(HttpMethod.GET, target).withHeaders(Headers.of(headers));
  }

  static Request sentBy(String address, String... headers) {
    return get("/", headers).withClientAddress(Networks.address(address));
  }

  static Request preflight() {
    return get("/", "Origin", "https://a.test", "Access-Control-Request-Method", "PUT")
        .withMethod(HttpMethod.OPTIONS);
  }

  static Response call(Request request, Handler handler, Middleware... preRouting) {
    Router.Builder router = Router.builder().cors(CorsPolicy.builder().origins("*").build());
    for (HttpMethod method : HttpMethod.values()) {
      router.route(method, "/", handler);
    }
    return router.preRouting(preRouting).build().handle(request);
  }
}
