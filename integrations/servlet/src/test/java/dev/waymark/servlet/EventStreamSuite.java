package dev.waymark.servlet;

import static dev.waymark.http.HttpMethod.GET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Events;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every adapter must do with server-sent events. {@link AdapterSuite} runs it. */
abstract class EventStreamSuite extends ServerSuite {
  private final BlockingQueue<Events.Sink<String>> sinks = new LinkedBlockingQueue<>();

  EventStreamSuite(String base) {
    super(base);
  }

  @Override
  Router router() {
    return Router.builder()
        .route(GET, "/", r -> Response.text("home"))
        .route(GET, "/events/{kind}", this::events)
        .route(GET, "/events-behind-a-blocking-servlet/{kind}", this::events)
        .build();
  }

  private Response events(Request request) {
    String kind = request.route().orElseThrow().value("kind");
    Events<String> events =
        Events.of(
            sink -> {
              if (kind.equals("backlog")) {
                for (int i = 0; i < 3000; i++) {
                  sink.send("" + i, "x".repeat(3000));
                }
                sink.close();
              } else {
                sinks.add(sink);
              }
            });
    Duration heartbeat = Duration.ofMillis(kind.equals("beating") ? 20 : 600_000);
    return events.withHeartbeat(heartbeat).toResponse(request, String.class);
  }

  private Events.Sink<String> opened() throws InterruptedException {
    return Objects.requireNonNull(sinks.poll(1, TimeUnit.MINUTES), "no stream was opened");
  }

  private static boolean closes(Events.Sink<String> sink) throws InterruptedException {
    CountDownLatch closed = new CountDownLatch(1);
    sink.onClose(closed::countDown);
    return closed.await(1, TimeUnit.MINUTES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/events", "/events-behind-a-blocking-servlet"})
  void eachEventArrivesAsItIsSent(String path) throws Exception {
    HttpResponse<InputStream> response = fetch(path + "/quiet");
    assertThat(response.headers().firstValue("Content-Type")).hasValue("text/event-stream");
    try (InputStream body = response.body()) {
      Events.Sink<String> sink = opened();
      sink.send("1", "a");
      assertThat(body.readNBytes(18)).asString(UTF_8).isEqualTo(":\n\nid: 1\ndata: a\n\n");
      sink.send("b");
      sink.close();
      assertThat(body.readAllBytes()).asString(UTF_8).isEqualTo("data: b\n\n");
    }
  }

  @Test
  void aBacklogLargerThanAllBuffersArrivesWhole() throws Exception {
    String text = new String(fetch("/events/backlog").body().readAllBytes(), UTF_8);
    assertThat(text.lines().filter(line -> line.startsWith("id: ")).toList())
        .isEqualTo(IntStream.range(0, 3000).mapToObj(i -> "id: " + i).toList());
    assertThat(text.endsWith("x\n\n")).isTrue();
  }

  @Test
  void moreIdleStreamsThanThreadsLeaveOthersServed() throws Exception {
    List<Socket> clients = new ArrayList<>();
    List<Events.Sink<String>> open = new ArrayList<>();
    try {
      for (int i = 0; i < 210; i++) {
        clients.add(open("GET " + base + "/events/quiet", ""));
        open.add(opened());
      }
      assertThat(ask("GET /")).endsWith("home");
      assertThat(open).allMatch(Events.Sink::isOpen);
    } finally {
      open.forEach(Events.Sink::close);
      for (Socket client : clients) {
        client.close();
      }
    }
  }

  @Test
  void aClientThatLeavesClosesItsSink() throws Exception {
    Socket client = open("GET " + base + "/events/beating", "");
    Events.Sink<String> sink = opened();
    client.close();
    assertThat(closes(sink)).isTrue();
    assertThat(sink.send("late")).isFalse();
  }

  @Test
  void aClientThatReadsNothingIsCutOffAndItsStreamNeverLooksWhole() throws Exception {
    try (InputStream body = fetch("/events/quiet").body()) {
      Events.Sink<String> sink = opened();
      String large = "x".repeat(50_000);
      assertThat(IntStream.range(0, 10_000).allMatch(i -> sink.send(large))).isFalse();
      assertThat(closes(sink)).isTrue();
      assertThat(ending(body)).isIn("aborted", ": broken off");
    }
  }

  private static String ending(InputStream body) {
    try {
      String text = new String(body.readAllBytes(), UTF_8);
      return text.substring(text.lastIndexOf('\n') + 1);
    } catch (IOException e) {
      return "aborted";
    }
  }
}
