package dev.waymark.jetty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.middleware.ETags;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.internal.HttpConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class JettyServerTest {
  private static final Handler OK = request -> Response.text("ok");

  @Test
  void itListensOnLoopbackAlone() throws IOException {
    AtomicReference<Server> jetty = new AtomicReference<>();
    try (JettyServer server = JettyServer.builder(OK).customize(jetty::set).start()) {
      ServerSocketChannel channel =
          (ServerSocketChannel) ((ServerConnector) jetty.get().getConnectors()[0]).getTransport();
      assertThat(channel.socket().getInetAddress().isLoopbackAddress()).isTrue();
      assertThat(server.uri()).hasToString("http://127.0.0.1:" + server.port());
      assertThat(Wire.ask(server, "GET /")).endsWith("ok").doesNotContain("Server:");
    }
  }

  @Test
  void aConnectionKeepsNoCacheOfHeaders() throws IOException {
    AtomicReference<Server> jetty = new AtomicReference<>();
    try (JettyServer server = JettyServer.builder(OK).customize(jetty::set).start();
        Wire wire = new Wire(server)) {
      for (int i = 0; i < 3; i++) {
        wire.send("GET / HTTP/1.1\r\nHost: shop.test\r\n\r\n").until("\r\n\r\nok");
      }
      EndPoint end = jetty.get().getConnectors()[0].getConnectedEndPoints().iterator().next();
      assertThat(((HttpConnection) end.getConnection()).getParser().getFieldCache().size())
          .isZero();
    }
  }

  @Test
  void anOccupiedPortIsNamed() {
    try (JettyServer first = JettyServer.start(OK, 0)) {
      assertThatThrownBy(() -> JettyServer.start(OK, first.port()))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageStartingWith("Cannot listen on 127.0.0.1:" + first.port() + ": ");
    }
  }

  @Test
  void closingLetsARequestInFlightFinish() throws Exception {
    CountDownLatch entered = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    Handler slow =
        request -> {
          entered.countDown();
          release.await();
          return Response.text("finished");
        };
    AtomicReference<Server> jetty = new AtomicReference<>();
    JettyServer server = JettyServer.builder(slow).customize(jetty::set).start();
    try (Wire wire = new Wire(server).head("GET /")) {
      entered.await();
      CompletableFuture<Void> closed = CompletableFuture.runAsync(server::close);
      while (!jetty.get().getConnectors()[0].isShutdown()) {
        Thread.sleep(5);
      }
      // Jetty gives idle connections one second, and this one must not count as idle.
      Thread.sleep(1500);
      assertThat(closed).isNotDone();
      release.countDown();
      assertThat(wire.rest()).startsWith("HTTP/1.1 200").endsWith("finished");
      closed.join();
      assertThat(jetty.get().isStopped()).isTrue();
    }
  }

  @Test
  void closingGivesUpOnARequestAfterTheTimeout() throws Exception {
    CountDownLatch entered = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    Handler stuck =
        request -> {
          entered.countDown();
          release.await();
          return Response.text("finished");
        };
    JettyServer server = JettyServer.builder(stuck).shutdownTimeout(Duration.ofMillis(50)).start();
    try (Wire wire = new Wire(server).head("GET /")) {
      entered.await();
      server.close();
      release.countDown();
      assertThat(wire.rest()).doesNotContain("finished");
    }
  }

  @Test
  void aHandlerMayWorkForLongerThanTheIdleTimeout() throws IOException {
    Handler slow =
        request -> {
          Thread.sleep(1500);
          return Response.text(request.body().text());
        };
    Consumer<Server> impatient =
        jetty -> ((ServerConnector) jetty.getConnectors()[0]).setIdleTimeout(1000);
    try (JettyServer server = JettyServer.builder(slow).customize(impatient).start();
        Wire wire = new Wire(server).head("POST /", "Content-Length: 3").send("tea")) {
      assertThat(wire.rest()).startsWith("HTTP/1.1 200").endsWith("tea");
    }
  }

  @Test
  void handlersRunOnVirtualThreadsWhereTheJdkHasThem() throws IOException {
    try (JettyServer server =
        JettyServer.start(r -> Response.text(Thread.currentThread().toString()), 0)) {
      assertThat(Wire.ask(server, "GET /").contains("VirtualThread"))
          .isEqualTo(Runtime.version().feature() >= 21);
    }
  }

  @Test
  void aHandlerThatIsNoRouterLeaksNoException() throws IOException {
    Handler failing =
        request -> {
          if (request.encodedPath().equals("/error")) {
            throw new AssertionError("a secret");
          }
          throw new IOException("a secret");
        };
    try (JettyServer server = JettyServer.start(failing, 0)) {
      assertThat(List.of(Wire.ask(server, "GET /"), Wire.ask(server, "GET /error")))
          .allSatisfy(
              answer -> assertThat(answer).startsWith("HTTP/1.1 500").doesNotContain("secret"));
    }
  }

  @Test
  void protocolsGiveTlsAndHttp2(@TempDir Path folder) throws Exception {
    Tls tls = new Tls(folder);
    Router router =
        Router.builder()
            .route(
                HttpMethod.POST,
                "/{v}",
                r ->
                    Response.text(
                        r.base()
                            + " "
                            + r.route().orElseThrow().value("v")
                            + " "
                            + r.body().text()))
            .route(HttpMethod.GET, "/{v}", OK, new ETags())
            .build();
    try (JettyServer server = tls.serve(router)) {
      for (HttpClient.Version version : HttpClient.Version.values()) {
        HttpClient client =
            HttpClient.newBuilder().sslContext(tls.trusting()).version(version).build();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.uri() + "/a%2Fb"));
        HttpResponse<String> posted =
            client.send(
                request.POST(HttpRequest.BodyPublishers.ofString("tea")).build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(posted.version()).isEqualTo(version);
        assertThat(posted.body()).isEqualTo("https://127.0.0.1:" + server.port() + " a/b tea");

        HttpResponse<String> cached =
            client.send(
                request.GET().header("If-None-Match", "*").build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(cached.statusCode()).isEqualTo(304);
        assertThat(cached.headers().firstValue("Content-Length")).isEmpty();
      }
    }
  }
}
