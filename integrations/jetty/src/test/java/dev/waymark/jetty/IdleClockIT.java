package dev.waymark.jetty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Events;
import dev.waymark.http.Handler;
import dev.waymark.http.Response;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jetty.http2.server.HTTP2ServerConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The idle timeout counts only while the server waits for the client. */
@Timeout(120)
class IdleClockIT {
  private static final int STREAMS = 30;
  private static final int IDLE_MILLIS = 500;

  private final CountDownLatch begun = new CountDownLatch(STREAMS);

  /** Writes just when the timer is due, time and again. */
  private final Handler paced =
      request ->
          Response.stream(
              "text/plain",
              out -> {
                for (int i = 0; i < 4; i++) {
                  out.write('0' + i);
                  out.flush();
                  if (i == 0) {
                    begun.countDown();
                  }
                  LockSupport.parkNanos(Duration.ofMillis(IDLE_MILLIS).toNanos());
                }
              });

  static Consumer<Server> idleAfter(long millis) {
    return jetty -> ((ServerConnector) jetty.getConnectors()[0]).setIdleTimeout(millis);
  }

  private static List<CompletableFuture<String>> fetchAll(HttpClient client, JettyServer server) {
    HttpRequest request = HttpRequest.newBuilder(server.uri().toJavaUri()).build();
    return Stream.generate(
            () ->
                client
                    .sendAsync(request, HttpResponse.BodyHandlers.ofString())
                    .handle(
                        (response, failure) ->
                            failure == null ? response.body() : failure.toString()))
        .limit(STREAMS)
        .toList();
  }

  private static HttpClient plainClient() {
    return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  }

  /** The timeout is shortened only now, or a busy machine could miss it before any request. */
  private void shorten(Server jetty) throws InterruptedException {
    begun.await();
    jetty
        .getConnectors()[0]
        .getConnectedEndPoints()
        .forEach(end -> end.setIdleTimeout(IDLE_MILLIS));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStreamThatWritesAtThePaceOfTheTimerIsNeverCut(boolean closing) throws Exception {
    CompletableFuture<Server> jetty = new CompletableFuture<>();
    JettyServer server = JettyServer.builder(paced).customize(jetty::complete).start();
    try {
      List<CompletableFuture<String>> bodies = fetchAll(plainClient(), server);
      if (closing) {
        begun.await();
        ((ServerConnector) jetty.join().getConnectors()[0]).setShutdownIdleTimeout(IDLE_MILLIS);
        server.close();
      } else {
        shorten(jetty.join());
      }
      assertThat(bodies).map(CompletableFuture::join).containsOnly("0123");
    } finally {
      server.close();
    }
  }

  @Test
  void norIsItOverHttp2(@TempDir Path folder) throws Exception {
    Tls tls = new Tls(folder);
    Handler handler =
        r -> r.encodedPath().equals("/hello") ? Response.noContent() : paced.handle(r);
    Consumer<Server> impatient =
        jetty ->
            jetty
                .getConnectors()[0]
                .getConnectionFactory(HTTP2ServerConnectionFactory.class)
                .setStreamIdleTimeout(IDLE_MILLIS);
    try (JettyServer server =
        tls.builder(handler).customize(impatient).shutdownTimeout(Duration.ZERO).start()) {
      HttpClient client = HttpClient.newBuilder().sslContext(tls.trusting()).build();
      HttpRequest hello =
          HttpRequest.newBuilder(server.uri().toJavaUri().resolve("/hello")).build();
      assertThat(client.send(hello, HttpResponse.BodyHandlers.discarding()).version())
          .isEqualTo(HttpClient.Version.HTTP_2);
      assertThat(fetchAll(client, server)).map(CompletableFuture::join).containsOnly("0123");
    }
  }

  @Test
  void aWriteThatDoesWaitTooLongFails() throws IOException {
    CompletableFuture<IOException> failure = new CompletableFuture<>();
    Handler endless =
        request ->
            Response.stream(
                "text/plain",
                out -> {
                  try {
                    while (true) {
                      out.write(new byte[1 << 16]);
                    }
                  } catch (IOException e) {
                    failure.complete(e);
                    throw e;
                  }
                });
    try (JettyServer server =
            JettyServer.builder(endless).customize(idleAfter(IDLE_MILLIS)).start();
        Wire wire = new Wire(server)) {
      wire.head("GET /");
      assertThat(failure.join()).hasMessageContaining("Idle timeout");
    }
  }

  @Test
  void anEventStreamOutlastsTheTimerAndEndsWithItsClientOrItsServer() throws Exception {
    BlockingQueue<Events.Sink<String>> sinks = new LinkedBlockingQueue<>();
    Events<String> events = Events.<String>of(sinks::add).withHeartbeat(Duration.ofDays(1));
    JettyServer server =
        JettyServer.builder(r -> events.toResponse(r, String.class))
            .shutdownTimeout(Duration.ofMinutes(10))
            .customize(idleAfter(IDLE_MILLIS))
            .start();
    try (Wire staying = new Wire(server).head("GET /")) {
      Events.Sink<String> sink = sinks.take();
      CountDownLatch left = new CountDownLatch(1);
      try (Wire leaving = new Wire(server).head("GET /")) {
        sinks.take().onClose(left::countDown);
        leaving.until(":\n\n");
      }
      left.await();
      Thread.sleep(2L * IDLE_MILLIS + 100);
      sink.send("still here");
      staying.until("data: still here\n\n");
      server.close();
      assertThat(sink.isOpen()).isFalse();
      assertThat(staying.rest()).doesNotContain("0\r\n\r\n");
    } finally {
      server.close();
    }
  }
}
