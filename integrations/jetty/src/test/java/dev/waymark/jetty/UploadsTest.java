package dev.waymark.jetty;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Limits;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uploads that stall, trickle or come all at once. */
@Timeout(120)
class UploadsTest {
  private static final int LIMIT = 100_000;
  private static final String LARGE = "0123456789".repeat(LIMIT / 10);

  private final AtomicInteger entered = new AtomicInteger();
  private final Semaphore holding = new Semaphore(0);
  private final CountDownLatch letGo = new CountDownLatch(1);
  private final List<Wire> wires = new ArrayList<>();
  private JettyServer server;

  /** With {@code crowded}, the pool is so small that no body that fits gets a thread to wait on. */
  private void start(boolean crowded, UnaryOperator<JettyServer.Builder> settings) {
    Router router =
        Router.builder()
            .limits(Limits.defaults().withBufferedBodyBytes(LIMIT))
            .cors(CorsPolicy.builder().origins("*").build())
            .preRouting(
                (request, next) -> {
                  entered.incrementAndGet();
                  return next.handle(request);
                })
            .route(GET, "/", r -> Response.text("home"))
            .route(POST, "/echo", r -> Response.text(r.body().text()))
            .route(
                POST,
                "/count",
                r ->
                    Response.text(
                        "" + r.body().stream().transferTo(OutputStream.nullOutputStream())))
            .route(POST, "/refuse", r -> Response.forbidden())
            .route(
                POST,
                "/hold",
                r -> {
                  byte[] bytes = r.body().bytes();
                  holding.release();
                  letGo.await();
                  return Response.text("held " + bytes.length);
                })
            .build();
    JettyServer.Builder builder =
        JettyServer.builder(router)
            .shutdownTimeout(Duration.ZERO)
            .customize(
                jetty ->
                    ((QueuedThreadPool) jetty.getThreadPool()).setMaxThreads(crowded ? 24 : 200));
    server = settings.apply(builder).start();
  }

  @AfterEach
  void stop() throws IOException {
    letGo.countDown();
    for (Wire wire : wires) {
      wire.close();
    }
    if (server != null) {
      server.close();
    }
  }

  private Wire open(String path, String... headers) throws IOException {
    Wire wire = new Wire(server);
    wires.add(wire);
    return wire.head("POST " + path, headers);
  }

  private Wire post(String path, String body) throws IOException {
    return open(path, "Content-Length: " + body.length()).send(body);
  }

  private static void assumeAPool() {
    assumeTrue(Runtime.version().feature() < 21, "virtual threads need no rationing");
  }

  @Test
  void stalledUploadsHoldFewThreadsAndKeepNobodyWaiting() throws IOException {
    start(false, builder -> builder.bodyBudget(LIMIT, Duration.ZERO));
    for (int i = 0; i < 400; i++) {
      open("/echo", "Content-Length: 1000").send("a");
    }
    assertThat(Wire.ask(server, "GET /")).endsWith("home");
    assertThat(post("/echo", LARGE).rest()).endsWith(LARGE);
    if (Runtime.version().feature() < 21) {
      assertThat(entered).hasValueLessThanOrEqualTo(8 + 2);
    }
    for (Wire wire : wires.subList(0, 400)) {
      assertThat(wire.send("b".repeat(999)).rest()).endsWith("\r\n\r\na" + "b".repeat(999));
    }
  }

  @Test
  void inQuietTimesARefusalComesBeforeTheBodyIsSent() throws IOException {
    start(false, builder -> builder);
    for (int i = 0; i < 20; i++) {
      assertThat(open("/refuse", "Content-Length: 1000").until("\r\n")).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void stalledStreamsLeaveAQuarterOfTheThreads() throws Exception {
    assumeAPool();
    start(true, builder -> builder);
    for (int i = 1; i <= 18; i++) {
      open("/count", "Content-Length: " + 2 * LIMIT);
      while (entered.get() < i) {
        Thread.sleep(1);
      }
    }
    assertThat(open("/count", "Content-Length: " + 2 * LIMIT).rest())
        .startsWith("HTTP/1.1 503")
        .contains("Retry-After: 5");
    assertThat(open("/echo", "Content-Length: " + 2 * LIMIT).rest()).startsWith("HTTP/1.1 413");
    assertThat(
            open("/echo", "Transfer-Encoding: chunked")
                .send("2\r\nab\r\n1\r\nc\r\n0\r\n\r\n")
                .rest())
        .endsWith("abc");
    assertThat(Wire.ask(server, "GET /")).endsWith("home");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pastTheBudgetABodyWaitsForRoom(boolean crowded) throws Exception {
    start(crowded, builder -> builder.bodyBudget(LIMIT, Duration.ofMinutes(5)));
    for (int i = 0; i < 5; i++) {
      post("/hold", LARGE);
    }
    holding.acquire();
    assertThat(post("/echo", "small").rest()).endsWith("small");
    assertThat(holding.tryAcquire(300, TimeUnit.MILLISECONDS)).isFalse();
    letGo.countDown();
    for (Wire wire : wires.subList(0, 5)) {
      assertThat(wire.rest()).endsWith("held " + LIMIT);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBodyThatFindsNoRoomIsA503AndSoIsOneThatWouldInflatePastIt(boolean crowded)
      throws Exception {
    start(crowded, builder -> builder.bodyBudget(LIMIT, Duration.ofMillis(50)));
    Wire first = post("/hold", LARGE);
    holding.acquire();
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(new byte[LIMIT]);
    }
    for (Wire refused :
        List.of(
            post("/echo", LARGE.substring(0, 20_000)),
            open("/echo", "Content-Encoding: gzip", "Content-Length: " + zipped.size())
                .send(zipped.toString(ISO_8859_1)))) {
      assertThat(refused.until("}"))
          .startsWith("HTTP/1.1 503")
          .contains("Retry-After: 5", "Access-Control-Allow-Origin", "no room");
    }
    letGo.countDown();
    first.rest();
    assertThat(post("/echo", LARGE).rest()).endsWith(LARGE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClientThatLeavesGivesItsRoomBack(boolean crowded) throws IOException {
    start(crowded, builder -> builder.bodyBudget(LIMIT, Duration.ofMinutes(5)));
    for (int i = 0; i < 3; i++) {
      open("/echo", "Content-Length: " + LIMIT).send(LARGE.substring(1)).close();
    }
    assertThat(post("/echo", LARGE).rest()).endsWith(LARGE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTricklingClientIsCutOffUnlessItsHandlerStreams(boolean crowded) throws Exception {
    start(crowded, builder -> builder.customize(IdleClockIT.idleAfter(1000)));
    Wire feed = open("/count", "Transfer-Encoding: chunked");
    Wire trickle = open("/echo", "Content-Length: 1000");
    int sent = 0;
    for (; trickle.socket.getInputStream().available() == 0; sent++) {
      trickle.send("a");
      feed.send("1\r\na\r\n");
      Thread.sleep(100);
    }
    assertThat(trickle.until("}")).startsWith("HTTP/1.1 408").contains("500 bytes a second");
    assertThat(feed.send("0\r\n\r\n").rest()).endsWith("\r\n\r\n" + sent);
  }
}
