package dev.waymark.jetty;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.PUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.SetCookie;
import dev.waymark.http.WebSocket;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.RouteDefinition;
import dev.waymark.routing.Router;
import dev.waymark.testing.Chromium;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Headless Chromium calls an API from pages on two other loopback origins, one of them allowed. */
class BrowserIT {
  private static final String ANY_TEXT = "a b;c,\"d\"\\ 100% +caf\u00e9 \uD83C\uDF75";
  private static final List<String> SEEN = new CopyOnWriteArrayList<>();

  private static JettyServer allowed;
  private static JettyServer stranger;
  private static JettyServer api;
  private static Chromium browser;

  private static final class Tokens extends BearerAuth<String> {
    Tokens() {
      super(String.class, "api");
    }

    @Override
    protected Optional<String> authenticate(String token) {
      return matches(token, "open") ? Optional.of("admin") : Optional.empty();
    }
  }

  private static Response page(Request request) {
    return Response.html("<!doctype html><title>Page</title>");
  }

  private static Response echo(Request request) {
    return Response.upgrade(
        request,
        new WebSocket() {
          @Override
          public void onText(Session session, String message) throws IOException {
            session.sendText(
                message + (request.headers().contains("Sec-WebSocket-Key") ? " 1.1" : " 2"));
          }
        });
  }

  private static Router api() {
    CorsPolicy.Builder policy =
        CorsPolicy.builder()
            .origins(allowed.uri().toString())
            .exposedHeaders("X-Total")
            .maxAge(Duration.ZERO);
    Handler cookie = request -> Response.text(request.cookie("note").orElse("none"));
    CorsPolicy anonymous = policy.headers("Authorization").build();
    return Router.builder()
        .cors(policy.credentials(true).build())
        .preRouting(
            (request, next) -> {
              SEEN.add(request.method() + " " + request.encodedPath());
              return next.handle(request);
            })
        .route(GET, "/page", BrowserIT::page)
        .route(
            GET,
            "/items",
            r -> Response.text("tea").withHeader("X-Total", "7").withHeader("X-Inner", "1"))
        .route(PUT, "/items", r -> Response.text(r.context(String.class)), new Tokens())
        .route(
            GET,
            "/fail",
            r -> {
              throw new IllegalStateException("planned");
            })
        .route(GET, "/set", r -> Response.noContent().withCookie(SetCookie.of("note", ANY_TEXT)))
        .route(GET, "/clear", r -> Response.noContent().withCookie(SetCookie.clearing("note")))
        .route(GET, "/cookie", cookie)
        .route(RouteDefinition.of(GET, "/anonymous", cookie).withCors(anonymous))
        .route(RouteDefinition.of(GET, "/private", cookie).withoutCors())
        .route(RouteDefinition.of(GET, "/socket", BrowserIT::echo).webSocket())
        .build();
  }

  @BeforeAll
  static void start() {
    allowed = JettyServer.start(BrowserIT::page, 0);
    stranger = JettyServer.start(BrowserIT::page, 0);
    api = JettyServer.start(api(), 0);
    browser = new Chromium();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    List.of(allowed, stranger, api).forEach(JettyServer::close);
  }

  @BeforeEach
  void openTheAllowedPage() {
    browser.get(allowed.uri() + "/");
    SEEN.clear();
  }

  /** Returns the status and the body as the page sees them, or "blocked". */
  private static String fetch(String path, Map<String, ?> options) {
    return (String)
        browser.executeScript(
            "return fetch(arguments[0], arguments[1]).then(async r => r.status + ' ' + await r.text(), () => 'blocked')",
            api.uri() + path,
            options);
  }

  private static Map<String, ?> put(String header, String value) {
    return Map.of("method", "PUT", "headers", Map.of(header, value));
  }

  private static Object talk(String url) {
    return browser.executeScript(
        """
        return new Promise(done => {
          const socket = new WebSocket(arguments[0]);
          socket.onopen = () => socket.send('over');
          socket.onmessage = event => { done(event.data); socket.close(); };
          socket.onerror = () => done('blocked');
        })
        """,
        url);
  }

  @Test
  void aSimpleRequestNeedsNoPreflight() {
    assertThat(fetch("/items", Map.of())).isEqualTo("200 tea");
    assertThat(SEEN).containsExactly("GET /items");
  }

  @Test
  void aPreflightIsAnsweredBeforeTheGuard() {
    assertThat(fetch("/items", put("Authorization", "Bearer open"))).isEqualTo("200 admin");
    assertThat(SEEN).containsExactly("OPTIONS /items", "PUT /items");
  }

  @Test
  void aCookieWithAnyTextGoesWithCredentialsAndCanBeCleared() {
    Map<String, ?> include = Map.of("credentials", "include");
    assertThat(fetch("/set", include)).startsWith("204");
    assertThat(fetch("/cookie", include)).isEqualTo("200 " + ANY_TEXT);
    assertThat(fetch("/anonymous", include)).isEqualTo("blocked");
    assertThat(fetch("/anonymous", Map.of())).isEqualTo("200 none");
    assertThat(fetch("/clear", include)).startsWith("204");
    assertThat(fetch("/cookie", include)).isEqualTo("200 none");
  }

  @Test
  void anotherOriginIsDeniedAndItsPutIsNeverSent() {
    browser.get(stranger.uri() + "/");
    assertThat(fetch("/items", Map.of())).isEqualTo("blocked");
    assertThat(fetch("/items", put("Authorization", "Bearer open"))).isEqualTo("blocked");
    assertThat(SEEN).containsExactly("GET /items", "OPTIONS /items");
  }

  @Test
  void anUnlistedHeaderAndARouteThatOptsOutAreDenied() {
    assertThat(fetch("/items", put("X-Other", "1"))).isEqualTo("blocked");
    assertThat(fetch("/private", Map.of())).isEqualTo("blocked");
    assertThat(SEEN).containsExactly("OPTIONS /items", "GET /private");
  }

  @Test
  void onlyAnExposedHeaderCanBeRead() {
    String script =
        "return fetch(arguments[0]).then(r => r.headers.get('X-Total') + ' ' + r.headers.get('X-Inner'))";
    assertThat(browser.executeScript(script, api.uri() + "/items")).isEqualTo("7 null");
  }

  @Test
  void errorsCanBeRead() {
    assertThat(fetch("/items", put("Authorization", "Bearer wrong")))
        .startsWith("401 {")
        .contains("Unauthorized");
    assertThat(fetch("/fail", Map.of())).startsWith("500 {").contains("Internal Server Error");
    assertThat(fetch("/nowhere", Map.of())).startsWith("404 {");
  }

  @Test
  void aWebSocketOpensForTheAllowedOriginAlone() {
    String url = "ws://127.0.0.1:" + api.port() + "/socket";
    assertThat(talk(url)).isEqualTo("over 1.1");
    browser.get(stranger.uri() + "/");
    assertThat(talk(url)).isEqualTo("blocked");
  }

  @Test
  void aWebSocketOpensOverHttp2(@TempDir Path folder) throws Exception {
    try (JettyServer secure = new Tls(folder).serve(api())) {
      browser.get(secure.uri() + "/page");
      assertThat(talk("wss://127.0.0.1:" + secure.port() + "/socket")).isEqualTo("over 2");
    }
  }
}
