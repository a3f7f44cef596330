package dev.waymark.jetty;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Limits;
import dev.waymark.http.Response;
import dev.waymark.http.SetCookie;
import dev.waymark.middleware.BodyLimit;
import dev.waymark.middleware.ETags;
import dev.waymark.routing.Router;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JettyAdapterTest {
  private static JettyServer server;

  @BeforeAll
  static void start() {
    Router router =
        Router.builder()
            .limits(Limits.defaults().withBufferedBodyBytes(100))
            .use(new ETags())
            .route(
                GET,
                "/value/{v}",
                r -> Response.text(r.route().orElseThrow().value("v") + " " + r.encodedQuery()))
            .route(
                GET,
                "/header/{v}",
                r -> Response.noContent().withHeader("X-Value", r.route().orElseThrow().value("v")))
            .route(
                GET,
                "/status/{n}",
                r ->
                    Response.text("hello")
                        .withStatus(Integer.parseInt(r.route().orElseThrow().value("n"))))
            .route(GET, "/stream", r -> Response.stream("text/plain", out -> out.write('x')))
            .route(GET, "/empty", r -> Response.noContent())
            .route(
                GET,
                "/site",
                r ->
                    Response.text(
                        r.base()
                            + " "
                            + r.clientAddress().getHostAddress()
                            + " "
                            + r.headers().all("A")))
            .route(
                GET,
                "/cookies",
                r ->
                    Response.noContent()
                        .withCookie(SetCookie.of("a", "1"))
                        .withCookie(SetCookie.clearing("b")))
            .route(POST, "/buffer", r -> Response.text(r.body().text()))
            .route(
                POST,
                "/limited",
                r -> Response.text("" + r.body().stream().readAllBytes().length),
                new BodyLimit(10))
            .build();
    server = JettyServer.start(router, 0);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "/value/a%2Fb?x # a/b x",
        "/value/50%2525?q=100% # 50%25 q=100%",
        "/value/a+b;c?q=|{[^ # a+b;c q=|{[^",
        "/value/a%5Cb?a&&b # a\\b a&&b",
        "/value/%F0%9F%8D%B5?q=caf\u00c3\u00a9 # \uD83C\uDF75 q=caf\u00e9",
        "/value/a?q=caf\u00e9 # a q=caf%FF",
        "http://shop.test/value/a?b # a b"
      })
  void theTargetReachesTheRouterAsItWasSent(String target, String expected) throws IOException {
    assertThat(Wire.ask(server, "GET " + target)).endsWith("\r\n\r\n" + expected);
  }

  @ParameterizedTest
  @CsvSource({
    "GET /x/../empty, 404",
    "GET //empty, 404",
    "GET /empty;x, 404",
    "GET /../empty, 400",
    "BREW /empty, 501",
    "OPTIONS *, 204",
    "GET empty, 400"
  })
  void oddRequestLinesGetPlainAnswers(String line, int status) throws IOException {
    assertThat(Wire.ask(server, line))
        .startsWith("HTTP/1.1 " + status)
        .doesNotContain("Jetty", "<html");
  }

  @Test
  void aLineBreakCannotSplitAResponse() throws IOException {
    assertThat(Wire.ask(server, "GET /header/a%0D%0ASet-Cookie:%20x=1"))
        .startsWith("HTTP/1.1 500")
        .doesNotContain("Set-Cookie");
  }

  @Test
  void theRequestKnowsItsSiteAndAllItsHeaderLines() throws IOException {
    assertThat(Wire.ask(server, "GET https://shop.test/site", "A: 1", "a: 2"))
        .endsWith("http://shop.test 127.0.0.1 [1, 2]");
  }

  @Test
  void eachCookieGetsItsOwnLine() throws IOException {
    assertThat(Wire.ask(server, "GET /cookies"))
        .contains("\r\nSet-Cookie: a=1;", "\r\nSet-Cookie: b=;");
  }

  @ParameterizedTest
  @ValueSource(ints = {17_000, 60_000})
  void aLongTargetGets414(int length) throws IOException {
    assertThat(Wire.ask(server, "GET /" + "a".repeat(length)))
        .startsWith("HTTP/1.1 414")
        .contains("application/problem+json", "16384");
  }

  @ParameterizedTest
  @ValueSource(ints = {33_000, 60_000})
  void largeHeadersGet431(int length) throws IOException {
    assertThat(Wire.ask(server, "GET /empty", "A: " + "a".repeat(length)))
        .startsWith("HTTP/1.1 431")
        .contains("application/problem+json", "32768");
  }

  @Test
  void aRequestJustWithinBothLimitsIsServed() throws IOException {
    assertThat(Wire.ask(server, "GET /empty?" + "a".repeat(16_377), "A: " + "a".repeat(32_700)))
        .startsWith("HTTP/1.1 204");
  }

  @Test
  void tooManyPairsGet400() throws IOException {
    assertThat(Wire.ask(server, "GET /empty?" + "a&".repeat(2001)))
        .startsWith("HTTP/1.1 400")
        .contains("2000");
  }

  @ParameterizedTest
  @CsvSource({"/buffer, 100, 200", "/buffer, 101, 413", "/limited, 10, 200", "/limited, 11, 413"})
  void bodyLimitsHoldForChunkedBodies(String path, int size, int status) throws IOException {
    try (Wire wire = new Wire(server).head("POST " + path, "Transfer-Encoding: chunked")) {
      wire.send("1\r\nx\r\n".repeat(size) + "0\r\n\r\n");
      assertThat(wire.until("\r\n")).startsWith("HTTP/1.1 " + status);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/buffer", "/limited"})
  void aDeclaredLengthIsRefusedBeforeTheBodyIsAskedFor(String path) throws IOException {
    try (Wire wire =
        new Wire(server).head("POST " + path, "Content-Length: 5000", "Expect: 100-continue")) {
      assertThat(wire.until("\r\n")).startsWith("HTTP/1.1 413");
    }
  }

  @Test
  void halfABodyIsNeverTakenForAWholeOne() throws IOException {
    try (Wire wire = new Wire(server).head("POST /buffer", "Content-Length: 10").send("12345")) {
      wire.socket.shutdownOutput();
      assertThat(wire.rest()).startsWith("HTTP/1.1 400");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /empty",
        "HEAD /empty",
        "GET /status/204",
        "HEAD /status/204",
        "GET /status/304",
        "HEAD /status/304",
        "HEAD /stream"
      })
  void noLengthAndNoBodyIsSentWhereTheyWouldBeWrong(String line) throws IOException {
    try (Wire wire = new Wire(server).send(line + " HTTP/1.1\r\nHost: shop.test\r\n\r\n")) {
      assertThat(wire.until("\r\n\r\n"))
          .matches("(?s)HTTP/1.1 [23].*")
          .doesNotContain("Content-Length");
      assertThat(wire.head("GET /value/next").rest()).startsWith("HTTP/1.1 200").endsWith("next ");
    }
  }

  @Test
  void aRevalidatedResponseHasNoLength() throws IOException {
    assertThat(Wire.ask(server, "GET /status/200", "If-None-Match: *"))
        .startsWith("HTTP/1.1 304")
        .doesNotContain("Content-Length", "Transfer-Encoding")
        .endsWith("\r\n\r\n");
  }

  @Test
  void headDeclaresTheLengthThatGetWouldSend() throws IOException {
    assertThat(Wire.ask(server, "HEAD /status/200"))
        .contains("Content-Length: 5\r\n")
        .endsWith("\r\n\r\n");
  }
}
