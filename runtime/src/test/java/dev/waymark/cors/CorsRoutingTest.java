package dev.waymark.cors;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.OPTIONS;
import static dev.waymark.http.HttpMethod.POST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.http.Handler;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.RouteDefinition;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CorsRoutingTest {
  private static final String A = "https://a.test";
  private static final String B = "https://b.test";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
  private static final String REQUEST_HEADERS = "Access-Control-Request-Headers";
  private static final Handler OK = request -> Response.text("ok").withVary("Accept");
  private static final Middleware GUARD = (request, next) -> Response.unauthorized("Bearer");

  private final Logger logger = Logger.getLogger("dev.waymark.cors");
  private final List<String> logged = new ArrayList<>();

  @BeforeEach
  void listen() {
    logger.setLevel(Level.FINE);
    logger.setFilter(entry -> !logged.add(entry.getLevel() + " " + entry.getMessage()));
  }

  @AfterEach
  void stopListening() {
    logger.setLevel(null);
    logger.setFilter(null);
  }

  private static CorsPolicy.Builder allowing(String... origins) {
    return CorsPolicy.builder().origins(origins);
  }

  private static Router router(CorsPolicy.Builder policy) {
    return Router.builder()
        .cors(policy.build())
        .preRouting(
            (request, next) ->
                request.encodedQuery().equals("halt") ? Response.of(429) : next.handle(request))
        .route(GET, "/", OK)
        .route(POST, "/", OK)
        .route(OPTIONS, "/own", OK)
        .route(POST, "/guarded", OK, GUARD)
        .route(
            POST,
            "/bad",
            request -> {
              throw new HttpException(400, "No.");
            })
        .route(
            POST,
            "/fail",
            request -> {
              throw new IOException("planned");
            })
        .route(RouteDefinition.of(GET, "/split", OK).withCors(allowing(A).build()))
        .route(RouteDefinition.of(POST, "/split", OK).withCors(allowing(B).build()))
        .route(RouteDefinition.of(POST, "/private", OK).withoutCors())
        .build();
  }

  private static Request from(String origin, HttpMethod method, String target) {
    return Request.of(method, target).withHeader("Origin", origin);
  }

  private static Request preflight(String origin, String method, String target) {
    return from(origin, OPTIONS, target).withHeader("Access-Control-Request-Method", method);
  }

  private static void assertNoCors(Response response) {
    assertThat(response.headers().toString()).doesNotContain("Access-Control");
  }

  @Test
  void withNoOriginAnAllowListStillVaries() {
    Response response = router(allowing(A)).handle(Request.of(GET, "/"));
    assertThat(response.headers().all("Vary")).containsExactly("Accept, Origin");
    assertNoCors(response);
  }

  @Test
  void anyOriginGetsAStarThatCachesCanShare() {
    for (Request request : List.of(Request.of(GET, "/"), from(A, GET, "/"))) {
      Response response = router(allowing("*")).handle(request);
      assertThat(response.header(ALLOW_ORIGIN)).hasValue("*");
      assertThat(response.header("Vary")).hasValue("Accept");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/, 200",
    "/guarded/, 308",
    "/bad, 400",
    "/guarded, 401",
    "/none, 404",
    "/own, 405",
    "/?halt, 429",
    "/fail, 500"
  })
  void everyAnswerToAnAllowedOriginCarriesTheHeaders(String target, int status) {
    Response response =
        router(allowing(A, B).credentials(true).exposedHeaders("X-A", "X-B"))
            .handle(from(B, POST, target));
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.headers().all(ALLOW_ORIGIN)).containsExactly(B);
    assertThat(response.header("Access-Control-Allow-Credentials")).hasValue("true");
    assertThat(response.header("Access-Control-Expose-Headers")).hasValue("X-A, X-B");
    assertThat(response.headers().elements("Vary")).contains("Origin");
  }

  @Test
  void aPreflightIsAnsweredBeforeTheGuard() {
    Request request = preflight(A, "POST", "/guarded").withHeader(REQUEST_HEADERS, "authorization");
    Response response = router(allowing(A).maxAge(Duration.ofMinutes(10))).handle(request);
    assertThat(response.status()).isEqualTo(204);
    assertThat(response.headers())
        .isEqualTo(
            Headers.of(
                ALLOW_ORIGIN,
                A,
                "Access-Control-Allow-Methods",
                "POST",
                "Access-Control-Allow-Headers",
                "authorization",
                "Access-Control-Max-Age",
                "600",
                "Vary",
                "Origin, Access-Control-Request-Method, Access-Control-Request-Headers"));
    assertThat(router(allowing(A).preflightStatus(200)).handle(request).status()).isEqualTo(200);
  }

  @Test
  void optionsWithNoRequestedMethodIsNoPreflight() {
    Router router = router(allowing(A));
    Response automatic = router.handle(from(A, OPTIONS, "/"));
    assertThat(automatic.header("Allow")).hasValue("GET, HEAD, POST, OPTIONS");
    assertThat(automatic.header("Access-Control-Allow-Methods")).isEmpty();
    assertThat(router.handle(from(A, OPTIONS, "/own")).bodyText()).isEqualTo("ok");
    assertThat(router.handle(preflight(A, "PUT", "/own")).bodyText()).isEmpty();
  }

  @Test
  void theRouteOfTheRequestedMethodDecides() {
    Router router = router(allowing("*"));
    assertNoCors(router.handle(preflight(A, "POST", "/split")));
    assertThat(router.handle(preflight(B, "POST", "/split")).header(ALLOW_ORIGIN)).hasValue(B);
    assertThat(router.handle(preflight(A, "GET", "/split")).header(ALLOW_ORIGIN)).hasValue(A);
  }

  @Test
  void aRouteCanOptOut() {
    assertNoCors(router(allowing("*")).handle(from(A, POST, "/private")));
  }

  @ParameterizedTest
  @CsvSource({
    "HTTPS://A.test:443, https://a.test, true", "http://a.test:80, http://a.test, true",
    "http://[0:0:0:0:0:0:0:1]:8080, http://[::1]:8080, true",
        "http://[::ffff:1.2.3.4], http://[::ffff:102:304], true",
    "https://a.test, http://a.test, false", "https://a.test, https://a.test:8443, false",
    "https://*.a.test, https://x.a.test, true", "https://*.a.test, https://x.y.a.test, true",
    "https://*.a.test, https://a.test, false", "https://*.a.test, https://evila.test, false",
    "https://*.a.test, https://x.a.test.evil.test, false",
        "https://*.a.test, https://evil.test/.a.test, false",
    "https://*.a.test, https://x.a.test:8443, false", "https://*.a.test, https://.a.test, false",
    "http://localhost:*, http://localhost:3000, true", "http://localhost:*, http://localhost, true",
    "http://localhost:*, http://localhost:1.evil.test, false",
        "http://localhost:*, http://localhost.evil.test, false",
    "null, null, true", "https://a.test, null, false"
  })
  void originsMatchAsBrowsersSpellThem(String listed, String origin, boolean allowed) {
    Router router = router(allowing(listed));
    for (Request request : List.of(from(origin, GET, "/"), preflight(origin, "POST", "/"))) {
      assertThat(router.handle(request).header(ALLOW_ORIGIN))
          .isEqualTo(allowed ? Optional.of(origin) : Optional.empty());
    }
  }

  @Test
  void allLinesOfRequestedHeadersAreReadUpToABound() {
    Request two =
        preflight(A, "POST", "/")
            .withHeader(REQUEST_HEADERS, "x-a,, x-b")
            .withAddedHeader(REQUEST_HEADERS, "x-c");
    assertThat(
            router(allowing(A).headers("X-A", "X-B", "X-C"))
                .handle(two)
                .header("Access-Control-Allow-Headers"))
        .hasValue("x-a, x-b, x-c");
    assertNoCors(router(allowing(A).headers("X-A", "X-B")).handle(two));
    assertThat(
            router(allowing(A))
                .handle(two.withAddedHeader(REQUEST_HEADERS, "x,".repeat(98)))
                .bodyText())
        .contains("more than 100 headers");
  }

  @Test
  void anUnlistedOriginIsServedWithNoHeadersAndTheSitesOwnIsNoDenial() {
    for (String origin : List.of("http://localhost", B)) {
      Response response = router(allowing(A)).handle(from(origin, POST, "/"));
      assertThat(response.bodyText()).isEqualTo("ok");
      assertNoCors(response);
    }
    assertThat(logged).singleElement().asString().contains(B);
  }

  static Stream<Arguments> denials() {
    return Stream.of(
        arguments(
            from(B, GET, "/?token=secret"),
            "GET \"/\" from \"https://b.test\": the origin is not allowed; origins [https://a.test]"),
        arguments(from(A, POST, "/"), "the method is not allowed"),
        arguments(preflight(B, "GET", "/"), "the origin is not allowed"),
        arguments(preflight(A, "POST", "/"), "the method \"POST\" is not allowed"),
        arguments(
            preflight(A, "GET", "/").withHeader(REQUEST_HEADERS, "x-b"),
            "the header \"x-b\" is not allowed"),
        arguments(preflight(A, "DELETE", "/"), "no route takes that method"),
        arguments(preflight(A, "get", "/"), "no route takes that method"),
        arguments(from(A, POST, "/private"), "its route has no policy"),
        arguments(preflight(A, "POST", "/private"), "its route has no policy"));
  }

  @ParameterizedTest
  @MethodSource("denials")
  void theReasonForADenialIsLoggedAtDebugLevel(Request request, String reason) {
    assertNoCors(router(allowing(A).methods(GET).headers("X-A")).handle(request));
    assertThat(logged)
        .singleElement()
        .asString()
        .startsWith("FINE Denied")
        .contains(reason)
        .doesNotContain("secret");
  }

  @Test
  void aPolicyIsMiddlewareForAnyHandler() throws Exception {
    CorsPolicy policy = allowing(A).build();
    assertThat(policy.handle(preflight(A, "PUT", "/"), OK).status()).isEqualTo(204);
    assertThat(policy.handle(from(A, GET, "/"), OK).header(ALLOW_ORIGIN)).hasValue(A);
  }
}
