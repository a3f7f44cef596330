package dev.waymark.servlet;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.generated.UrlWriter;
import dev.waymark.http.Json;
import dev.waymark.http.Limits;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.http.SetCookie;
import dev.waymark.http.WebSocket;
import dev.waymark.routing.Link;
import dev.waymark.routing.RouteDefinition;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every adapter must do, over real sockets. */
abstract class AdapterSuite extends ServerSuite {
  static final String ORIGIN = "Origin: https://app.test";

  private final Semaphore closed = new Semaphore(0);
  private final Semaphore proceed = new Semaphore(0);
  final List<String> preRouted = new CopyOnWriteArrayList<>();

  AdapterSuite(String base) {
    super(base);
  }

  @Nested
  class EventStreams extends EventStreamSuite {
    EventStreams() {
      super(AdapterSuite.this.base);
    }

    @Override
    Containers.Running start(Router router, Path folder) throws Exception {
      return AdapterSuite.this.start(router, folder);
    }
  }

  @Override
  Router router() {
    RouteDefinition value =
        RouteDefinition.of(
            GET, "/value/{v}", r -> Response.text(value(r) + " " + r.encodedQuery()));
    return Router.builder()
        .limits(Limits.defaults().withBufferedBodyBytes(100))
        .cors(CorsPolicy.builder().origins("https://app.test").build())
        .preRouting(
            (request, next) -> {
              preRouted.add(request.encodedPath());
              return next.handle(request);
            })
        .route(value)
        .route(value.formerly("/former/{v}"))
        .route(GET, "/", r -> Response.text("home"))
        .route(GET, "/files/{*path}", r -> Response.text("file " + r.route().orElseThrow().rest()))
        .route(GET, "/link", r -> Response.text(link().under(r) + " " + link().on(r.base())))
        .route(POST, "/link", r -> Response.seeOther(link()))
        .route(
            GET,
            "/site",
            r ->
                Response.text(
                    r.clientAddress().getHostAddress()
                        + " "
                        + r.headers().all("A")
                        + " "
                        + r.cookie("c").orElse("")))
        .route(
            GET, "/status/{v}", r -> Response.text("hello").withStatus(Integer.parseInt(value(r))))
        .route(
            GET,
            "/headers",
            r ->
                Response.noContent()
                    .withHeader("Cache-Control", "private")
                    .withCookie(SetCookie.of("a", "1"))
                    .withCookie(SetCookie.clearing("b")))
        .route(POST, "/buffer", r -> Response.text("got " + r.body().text()))
        .route(
            POST,
            "/count",
            r ->
                Response.text(
                    "count " + r.body().stream().transferTo(OutputStream.nullOutputStream())))
        .route(GET, "/throw", r -> Response.text(List.<String>of().get(0)))
        .route(
            GET,
            "/stream/{v}",
            r ->
                Response.of(200)
                    .withBody(
                        ResponseBody.streamed(out -> stream(value(r), out), -1, closed::release)))
        .route(
            RouteDefinition.of(GET, "/socket", r -> Response.upgrade(r, new WebSocket() {}))
                .webSocket())
        .build();
  }

  private static String value(Request request) {
    return request.route().orElseThrow().value("v");
  }

  private static Link link() {
    return new UrlWriter(16).literal("/value/").path("v", "a/b").link();
  }

  private void stream(String how, OutputStream body) throws IOException {
    try (OutputStream out = body) {
      out.write("first".getBytes(UTF_8));
      if (how.equals("overflow")) {
        throw new StackOverflowError("a secret");
      }
      if (!how.equals("fail-early")) {
        out.flush();
      }
      if (how.startsWith("fail")) {
        throw new IllegalStateException("a secret");
      }
      if (how.equals("wait")) {
        proceed.acquireUninterruptibly();
      }
      out.write("second".getBytes(UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a/b",
        "a\\b",
        "50%25",
        "%",
        "a b+c",
        "a;b=c",
        "?#&",
        "caf\u00e9\uD83C\uDF75",
        "../x",
        "a//b",
        "/",
        "...",
        "a\nb",
        "WEB-INF"
      })
  void aLinkReachesItsHandlerWithItsValue(String value) throws IOException {
    Link link =
        new UrlWriter(16).literal("/value/").path("v", value).pair("?q=", "q", value).link();
    assertThat(ask("GET " + link))
        .endsWith("\r\n\r\n" + value + " " + link.toString().replaceFirst(".*\\?", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"q=100%", "q=|{[^`", "a&&b;c", "q=caf%E9"})
  void theQueryArrivesAsItWasSent(String query) throws IOException {
    assertThat(ask("GET /value/a+b%3Bc?" + query)).endsWith("\r\n\r\na+b;c " + query);
  }

  @Test
  void linksAreBelowTheContextPath() throws IOException {
    assertThat(ask("GET /link"))
        .endsWith(base + "/value/a%2Fb http://shop.test" + base + "/value/a%2Fb");
  }

  @ParameterizedTest
  @CsvSource({
    "POST /link, 303, /value/a%2Fb",
    "GET /site/?a=%2C, 308, /site?a=%2C",
    "GET /former/x?a, 308, /value/x?a"
  })
  void redirectsAreBelowTheContextPath(String line, int status, String location)
      throws IOException {
    assertThat(ask(line))
        .startsWith("HTTP/1.1 " + status)
        .contains("\r\nLocation: " + base + location + "\r\n");
  }

  @Test
  void theRootIsServed() throws IOException {
    assertThat(ask("GET /")).endsWith("home");
  }

  @Test
  void theRequestKnowsItsClientAndAllItsHeaderLines() throws IOException {
    assertThat(ask("GET /site", "A: 1", "a: 2", "Cookie: b=1; c=x%20y"))
        .endsWith("127.0.0.1 [1, 2] x y");
  }

  @Test
  void eachCookieGetsItsOwnLine() throws IOException {
    assertThat(ask("GET /headers")).contains("\r\nSet-Cookie: a=1;", "\r\nSet-Cookie: b=;");
  }

  @Test
  void aKnownPathWithAnotherMethodIsTheRouters() throws IOException {
    assertThat(ask("DELETE /site"))
        .startsWith("HTTP/1.1 405")
        .contains("Allow: GET, HEAD, OPTIONS", "application/problem+json");
    assertThat(ask("OPTIONS /site"))
        .startsWith("HTTP/1.1 204")
        .contains("Allow: GET, HEAD, OPTIONS");
    assertThat(ask("BREW /site")).startsWith("HTTP/1.1 501");
  }

  @Test
  void aPreflightIsAnswered() throws IOException {
    assertThat(ask("OPTIONS /buffer", ORIGIN, "Access-Control-Request-Method: POST"))
        .startsWith("HTTP/1.1 204")
        .contains("Access-Control-Allow-Origin: https://app.test");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/throw", "/stream/fail-early", "/stream/overflow"})
  void aFailureIsA500ThatLeaksNothingAndKeepsCors(String path) throws IOException {
    assertThat(ask("GET " + path, ORIGIN))
        .startsWith("HTTP/1.1 500")
        .contains("application/problem+json", "Access-Control-Allow-Origin: https://app.test")
        .containsOnlyOnce("Content-Type")
        .doesNotContain("Exception", "secret", "first");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"GET /status/204", "GET /status/304", "HEAD /status/304", "HEAD /stream/all"})
  void noLengthAndNoBodyIsSentWhereTheyWouldBeWrong(String line) throws IOException {
    assertThat(ask(line))
        .matches("(?s)HTTP/1.1 [23].*\r\n\r\n")
        .doesNotContain("Content-Length", "hello", "first");
  }

  @Test
  void headDeclaresTheLengthThatGetWouldSend() throws IOException {
    assertThat(ask("HEAD /status/200")).contains("Content-Length: 5\r\n").endsWith("\r\n\r\n");
  }

  @Test
  void aFormBodyArrivesAsItWasSent() throws IOException {
    assertThat(post("/buffer?q=1", "a=%2C&&b", "Content-Type: application/x-www-form-urlencoded"))
        .endsWith("got a=%2C&&b");
  }

  @ParameterizedTest
  @CsvSource({"/buffer, 0, 200", "/buffer, 100, 200", "/buffer, 101, 413", "/count, 500, 200"})
  void limitsHoldForChunkedBodies(String path, int size, int status) throws IOException {
    assertThat(
            send(
                "POST " + path,
                "1\r\nx\r\n".repeat(size) + "0\r\n\r\n",
                "Transfer-Encoding: chunked"))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void aLargeBodyIsStreamed() throws IOException {
    assertThat(post("/count", "x".repeat(3_000_000))).endsWith("count 3000000");
  }

  @Test
  void halfABodyIsNeverTakenForAWholeOne() throws IOException {
    try (Socket socket = open("POST " + base + "/buffer", "12345", "Content-Length: 10")) {
      socket.shutdownOutput();
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 400");
    }
  }

  @Test
  void theRoutersLimitsAreReached() throws IOException {
    assertThat(ask("GET /site?" + "a".repeat(16_000), "B: " + "a".repeat(32_000)))
        .startsWith("HTTP/1.1 200");
    assertThat(ask("GET /site?" + "a".repeat(17_000))).startsWith("HTTP/1.1 414").contains("16384");
    assertThat(ask("GET /site", "B: " + "a".repeat(33_000)))
        .startsWith("HTTP/1.1 431")
        .contains("32768");
  }

  @Test
  void aStreamIsSentAsItIsFlushedAndThenClosed() throws Exception {
    try (InputStream body = fetch("/stream/wait").body()) {
      assertThat(body.readNBytes(5)).asString(UTF_8).isEqualTo("first");
      closed.drainPermits();
      proceed.release();
      assertThat(body).hasContent("second");
    }
    assertThat(closed.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void whatTheServerAnswersItselfIsMappedAndFormattedByTheRouter(@TempDir Path folder)
      throws Exception {
    Json quoting =
        new Json() {
          @Override
          public byte[] write(Object value, Type type) {
            return ("\"" + value + "\"").getBytes(UTF_8);
          }

          @Override
          public Object read(byte[] json, Type type) {
            throw new UnsupportedOperationException();
          }
        };
    Router router =
        Router.builder()
            .json(quoting)
            .problems((request, problem) -> "ours " + problem.status())
            .cors(CorsPolicy.builder().origins("https://app.test").build())
            .onException(IllegalStateException.class, (request, e) -> Response.conflict(""))
            .route(
                GET, "/early", r -> Response.stream("text/plain", out -> stream("fail-early", out)))
            .build();
    Containers.Running usual = server;
    server = start(router, folder);
    try {
      assertThat(ask("GET /early", ORIGIN))
          .startsWith("HTTP/1.1 409")
          .containsOnlyOnce("Access-Control-Allow-Origin")
          .endsWith("\"ours 409\"");
      assertThat(ask("BREW /early")).endsWith("\"ours 501\"");
    } finally {
      server.stop().close();
      server = usual;
    }
  }

  @Test
  void aStreamThatFailsLateNeverLooksWhole() {
    assertThatThrownBy(() -> fetch("/stream/fail-late").body().readAllBytes())
        .isInstanceOf(IOException.class);
  }
}
