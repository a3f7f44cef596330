package dev.waymark.robustness.fuzz;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.middleware.AccessLog;
import dev.waymark.middleware.BasicAuth;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.middleware.ETags;
import dev.waymark.middleware.Gzip;
import dev.waymark.routing.RouteDefinition;
import dev.waymark.routing.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Origins, preflights, credentials, encodings, tags and handshakes, through the middleware. */
final class HeadersTarget implements FuzzTarget {
  private static final Pattern ALLOWED =
      Pattern.compile("https://(app\\.test|[\\w.-]+\\.shop\\.test(:\\d{1,5})?)");
  private static final List<String> NAMES =
      List.of(
          "Origin",
          "Access-Control-Request-Method",
          "Access-Control-Request-Headers",
          "Authorization",
          "Accept-Encoding",
          "If-None-Match",
          "If-Match",
          "Content-Type",
          "Upgrade",
          "Sec-WebSocket-Version",
          "Sec-WebSocket-Protocol",
          "Referer");

  private static final class Basic extends BasicAuth<String> {
    Basic() {
      super(String.class, "test");
    }

    @Override
    protected Optional<String> authenticate(String name, String password) {
      return Optional.of(name).filter(unused -> matches(password, "b"));
    }
  }

  private static final class Bearer extends BearerAuth<String> {
    Bearer() {
      super(String.class, "test");
    }

    @Override
    protected Optional<String> authenticate(String token) {
      return Optional.of(token).filter(unused -> matches(token, "t"));
    }
  }

  private final List<String> log = new ArrayList<>();
  private final Router router;

  HeadersTarget() {
    Handler page = request -> Response.text("type " + request.mediaType());
    Handler socket = request -> Response.upgrade(request, new WebSocket() {});
    router =
        Router.builder()
            .cors(
                CorsPolicy.builder()
                    .origins("https://app.test", "https://*.shop.test:*")
                    .credentials(true)
                    .build())
            .preRouting(AccessLog.builder().showHeaders("Referer").to(log::add).build())
            .route(HttpMethod.GET, "/page", page, new Gzip(1), new ETags())
            .route(HttpMethod.GET, "/basic", page, new Basic())
            .route(HttpMethod.GET, "/bearer", page, new Bearer())
            .route(RouteDefinition.of(HttpMethod.GET, "/socket", socket).webSocket())
            .build();
  }

  @Override
  public List<String> seeds() {
    return List.of(
        "ahttps://a.shop.test:8443\nbGET\ncX-One, x-two",
        "dBasic YTpi\nebr, gzip;q=0.5, *\nfW/\"a\"\ng*\nhText/Plain; a=b",
        "dBearer t\nlhttps://a.test/?token=1",
        "ahttps://app.test\niwebsocket\nj13\nkchat, v2",
        "HTTPS://*.a.test:443",
        "http://[::ffff:1.2.3.4]:*");
  }

  @Override
  public void check(String input) {
    Laws.unless(IllegalArgumentException.class, () -> CorsPolicy.builder().origins(input))
        .ifPresent(CorsPolicy.Builder::build);
    Request request = Laws.withHeaders(Request.of(HttpMethod.GET, "/page"), NAMES, input);
    send(request);
    send(request.withMethod(HttpMethod.OPTIONS));
    send(request.withTarget("/socket"));
    for (String guarded : List.of("/basic", "/bearer")) {
      boolean refused = send(request.withTarget(guarded)).status() == 401;
      Laws.require(refused || request.headers().contains("Authorization"), "guarded", input);
    }
  }

  private Response send(Request request) {
    log.clear();
    Response response = Laws.answer(router, request);
    response
        .header("Access-Control-Allow-Origin")
        .ifPresent(origin -> Laws.require(ALLOWED.matcher(origin).matches(), "listed", origin));
    Laws.require(
        log.size() == 1 && log.get(0).chars().noneMatch(Character::isISOControl), "one line", log);
    return response;
  }
}
