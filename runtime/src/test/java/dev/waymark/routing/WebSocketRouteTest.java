package dev.waymark.routing;

import static dev.waymark.http.HttpMethod.GET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.generated.UrlWriter;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.middleware.ETags;
import dev.waymark.middleware.ForwardedHeaders;
import dev.waymark.uri.Uri;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebSocketRouteTest {
  private static final WebSocket SOCKET = new WebSocket() {};
  private static final Request HANDSHAKE =
      Request.of(GET, "/chat")
          .withHeaders(
              Headers.of("Upgrade", "WebSocket", "Sec-WebSocket-Version", "13", "Cookie", "id=1"));

  private final List<Request> handled = new ArrayList<>();
  private final RouteDefinition unmarked =
      RouteDefinition.of(
          GET,
          "/chat",
          request -> {
            handled.add(request);
            return Response.upgrade(request, SOCKET);
          });
  private final RouteDefinition marked = unmarked.webSocket().named("chat").use(new ETags());

  private static Response from(
      String origin, Request request, RouteDefinition route, CorsPolicy.Builder cors) {
    return Router.builder()
        .cors(cors.build())
        .route(route)
        .build()
        .handle(request.withHeader("Origin", origin));
  }

  private static CorsPolicy.Builder app() {
    return CorsPolicy.builder().origins("https://app.test");
  }

  @Test
  void theSameOriginAndClientsWithNoneMayConnect() {
    assertThat(Router.builder().route(marked).build().handle(HANDSHAKE).webSocket())
        .containsSame(SOCKET);
    assertThat(from("http://localhost", HANDSHAKE, marked, app()).status()).isEqualTo(101);
    assertThat(handled).allSatisfy(request -> assertThat(request.cookie("id")).hasValue("1"));
  }

  @Test
  void anotherOriginIsRefusedBeforeTheHandlerRuns() {
    assertThat(from("https://evil.test", HANDSHAKE, marked, app()).status()).isEqualTo(403);
    assertThat(from("null", HANDSHAKE, marked, app()).status()).isEqualTo(403);
    assertThat(from("https://app.test", HANDSHAKE, marked.withoutCors(), app()).status())
        .isEqualTo(403);
    assertThat(handled).isEmpty();
  }

  @Test
  void anAllowedOriginKeepsWhatItsBrowserAddsOnlyWithCredentials() {
    Request basic = HANDSHAKE.withHeader("Authorization", "Basic YTpi");
    assertThat(from("https://app.test", basic, marked, app()).status()).isEqualTo(101);
    assertThat(from("https://app.test", basic, marked, app().credentials(true)).status())
        .isEqualTo(101);
    from("https://app.test", HANDSHAKE.withHeader("Authorization", "Bearer t"), marked, app());
    assertThat(handled)
        .map(
            request ->
                request.cookie("id").orElse("-") + request.header("Authorization").orElse("-"))
        .containsExactly("--", "1Basic YTpi", "-Bearer t");
  }

  /** Returns the credentials that a sign-in gets, when it runs before routing and after a step. */
  private String signInSees(Request handshake, CorsPolicy.Builder cors, Middleware first) {
    Middleware signIn =
        (request, next) ->
            next.handle(
                request.with(
                    String.class,
                    request.cookie("id").orElse("-")
                        + request.header("Authorization").orElse("-")));
    Router router =
        Router.builder().cors(cors.build()).preRouting(first, signIn).route(marked).build();
    assertThat(router.handle(handshake.withHeader("Authorization", "Basic YTpi")).status())
        .isEqualTo(101);
    return handled.get(handled.size() - 1).context(String.class);
  }

  @Test
  void aSignInBeforeRoutingGetsWhatABrowserAddsOnlyWithCredentials() {
    Request foreign = HANDSHAKE.withHeader("Origin", "https://app.test");
    Middleware rewrite = (request, next) -> next.handle(request.withTarget("/chat"));

    assertThat(signInSees(foreign, app(), rewrite)).isEqualTo("--");
    assertThat(signInSees(foreign.withTarget("/v1/chat"), app(), rewrite)).isEqualTo("--");
    assertThat(signInSees(foreign, app().credentials(true), rewrite)).isEqualTo("1Basic YTpi");
    assertThat(signInSees(HANDSHAKE, app(), rewrite)).isEqualTo("1Basic YTpi");
  }

  /** Returns the cookie that a sign-in gets, when it runs before a step that drops a prefix. */
  private static String signInBeforeARewriteSees(Request request, RouteDefinition... routes) {
    List<String> seen = new ArrayList<>();
    Middleware signIn =
        (given, next) -> {
          seen.add(given.cookie("id").orElse("-"));
          return next.handle(given);
        };
    Router.Builder router =
        Router.builder()
            .preRouting(signIn, (given, next) -> next.handle(given.withTarget("/chat")));
    List.of(routes).forEach(router::route);
    assertThat(router.build().handle(request.withTarget("/v1/chat")).status()).isLessThan(400);
    return seen.get(0);
  }

  @Test
  void aSignInBeforeARewriteGetsNoCookiesFromAPageThatNoWebSocketTrusts() {
    Request foreign = HANDSHAKE.withHeader("Origin", "https://app.test");
    CorsPolicy anyone = CorsPolicy.builder().origins("*").build();
    RouteDefinition open = marked.withCors(anyone);
    RouteDefinition trusting = marked.withCors(app().credentials(true).build());
    RouteDefinition ticker =
        RouteDefinition.of(GET, "/ticker", request -> Response.noContent())
            .webSocket()
            .withCors(anyone);
    RouteDefinition page = RouteDefinition.of(GET, "/chat", request -> Response.noContent());

    assertThat(signInBeforeARewriteSees(foreign, open)).isEqualTo("-");
    assertThat(signInBeforeARewriteSees(HANDSHAKE, open)).isEqualTo("1");
    assertThat(signInBeforeARewriteSees(foreign, trusting, ticker)).isEqualTo("1");
    assertThat(signInBeforeARewriteSees(foreign, ticker, trusting)).isEqualTo("1");
    assertThat(signInBeforeARewriteSees(foreign.withHeader("Upgrade", "h2c"), page, ticker))
        .isEqualTo("1");
  }

  @Test
  void aPageThatOnlyItsProxyShowsToBeOurOwnKeepsItsCredentials() {
    Request proxied =
        HANDSHAKE
            .withHeader("Origin", "https://app.test")
            .withHeader("X-Forwarded-Host", "app.test");

    assertThat(signInSees(proxied, CorsPolicy.builder().origins("*"), new ForwardedHeaders()))
        .isEqualTo("1Basic YTpi");
    assertThat(handled.get(0).headers().all("Cookie")).containsExactly("id=1");
  }

  @Test
  void aRouteThatIsNotMarkedOpensForItsOwnOriginAlone() {
    assertThat(from("http://localhost", HANDSHAKE, unmarked, app()).status()).isEqualTo(101);
    assertThat(from("https://app.test", HANDSHAKE, unmarked, app()).status()).isEqualTo(403);
  }

  @Test
  void anyOtherRequestIsToldToUpgrade() {
    assertThat(
            List.of(
                Request.of(GET, "/chat"),
                HANDSHAKE.withMethod(HttpMethod.HEAD),
                HANDSHAKE.withHeader("Sec-WebSocket-Version", "8")))
        .map(request -> Response.upgrade(request, SOCKET))
        .allMatch(response -> response.status() == 426 && response.webSocket().isEmpty());
  }

  @Test
  void onlyAGetRouteCanBeMarked() {
    assertThatThrownBy(
            RouteDefinition.of(HttpMethod.POST, "/", request -> Response.noContent())::webSocket)
        .hasMessageContaining("takes GET");
  }

  @ParameterizedTest
  @CsvSource({
    "http://a.test:81, ws://a.test:81",
    "HTTPS://a.test/eu/?x, wss://a.test/eu",
    "wss://a.test, wss://a.test"
  })
  void aLinkTakesTheSchemeThatGoesWithItsBase(String base, String start) {
    WebSocketLink link = new UrlWriter(8).literal("/chat/").path("room", "a/b").webSocketLink();
    assertThat(link.on(Uri.parse(base))).hasToString(start + "/chat/a%2Fb");
    assertThatThrownBy(() -> link.on(Uri.parse("/eu"))).hasMessageContaining("starts with http://");
  }
}
