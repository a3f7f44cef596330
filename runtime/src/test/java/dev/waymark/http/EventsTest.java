package dev.waymark.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.middleware.ETags;
import dev.waymark.middleware.Gzip;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class EventsTest {
  private static final Request GET = Request.of(HttpMethod.GET, "/");

  private final List<Events.Sink<String>> sinks = new ArrayList<>();
  private final Events<String> kept = Events.of(sinks::add);

  /** Takes what it has asked for, as a server does. */
  private static final class Server implements Flow.Subscriber<ByteBuffer> {
    final BlockingQueue<String> parts = new LinkedBlockingQueue<>();
    final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    final CompletableFuture<String> end = new CompletableFuture<>();

    Server(Events<String> events) {
      events.toResponse(GET, String.class).body().publisher().orElseThrow().subscribe(this);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription.complete(given);
      given.request(1);
    }

    @Override
    public void onNext(ByteBuffer bytes) {
      parts.add(UTF_8.decode(bytes).toString());
    }

    @Override
    public void onError(Throwable failure) {
      end.complete(failure.getMessage());
    }

    @Override
    public void onComplete() {
      end.complete("whole");
    }

    void takeAll() {
      subscription.join().request(Long.MAX_VALUE);
    }
  }

  @Test
  void noTextEndsItsEventOrAddsAField() {
    Events<String> events =
        Events.of(
            sink -> {
              sink.send("after " + sink.lastEventId().orElseThrow());
              sink.send("8", " a\n\nid: 9\r\nb\rc");
              sink.send("");
              sink.close();
              assertThat(sink.send("late")).isFalse();
            });
    assertThat(events.toResponse(GET.withHeader("Last-Event-ID", "7"), String.class).bodyText())
        .isEqualTo(
            ":\n\ndata: after 7\n\nid: 8\ndata:  a\ndata: \ndata: id: 9\ndata: b\ndata: c\n\ndata: \n\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " 1", "1 ", "1\ndata: 2", "\0", "é"})
  void anIdThatCouldNotComeBackIsRefused(String id) {
    new Server(kept).takeAll();
    assertThatThrownBy(() -> sinks.get(0).send(id, "a")).hasMessageContaining("printable ASCII");
    sinks.get(0).close();
  }

  @Test
  void aSlowReaderIsCutOffAtTheBoundAndNoSenderWaits() throws InterruptedException {
    Server server = new Server(kept.withQueueBytes(100));
    Events.Sink<String> sink = sinks.get(0);
    Semaphore closed = new Semaphore(0);
    sink.onClose(closed::release);
    assertThat(IntStream.range(0, 50).filter(i -> sink.send("ab")).count()).isEqualTo(10);
    assertThat(server.end).isCompletedWithValue("the client is more than 100 bytes behind");
    assertThat(server.parts).containsExactly(":\n\n");
    assertThat(sink.isOpen()).isFalse();
    sink.onClose(closed::release);
    assertThat(closed.tryAcquire(2, 30, SECONDS)).isTrue();
  }

  @Test
  void oneEventAlwaysFitsAndClosingLosesNone() {
    Server server = new Server(kept.withQueueBytes(4));
    assertThat(sinks.get(0).send("larger than the queue")).isTrue();
    sinks.get(0).close();
    assertThat(server.end).isNotDone();
    server.takeAll();
    assertThat(server.parts).containsExactly(":\n\n", "data: larger than the queue\n\n");
    assertThat(server.end).isCompletedWithValue("whole");
  }

  @Test
  void aBacklogThatIsSentWhileOpeningWaitsForTheReader() {
    Events<String> backlog =
        Events.of(
            sink -> {
              IntStream.range(0, 2000).forEach(i -> sink.send("" + i));
              sink.close();
            });
    String text = backlog.withQueueBytes(20).toResponse(GET, String.class).bodyText();
    assertThat(text.lines().filter(line -> line.startsWith("data")))
        .hasSize(2000)
        .endsWith("data: 1999");
  }

  @Test
  void sendersOnManyThreadsKeepTheirOwnOrder() {
    Server server = new Server(kept.withQueueBytes(1 << 20));
    server.takeAll();
    List<CompletableFuture<Void>> senders = new ArrayList<>();
    for (String name : List.of("a", "b", "c")) {
      senders.add(
          CompletableFuture.runAsync(
              () -> IntStream.range(0, 2000).forEach(i -> sinks.get(0).send(name + i)),
              task -> new Thread(task).start()));
    }
    senders.forEach(CompletableFuture::join);
    sinks.get(0).close();
    assertThat(server.end.join()).isEqualTo("whole");
    for (String start : List.of("data: a", "data: b", "data: c")) {
      assertThat(
              String.join("", server.parts).lines().filter(line -> line.startsWith(start)).toList())
          .isEqualTo(IntStream.range(0, 2000).mapToObj(i -> start + i).toList());
    }
  }

  @Test
  void heartbeatsComeUntilTheClientLeaves() throws InterruptedException {
    Server server = new Server(kept.withHeartbeat(Duration.ofMillis(1)));
    server.takeAll();
    for (int i = 0; i < 3; i++) {
      assertThat(server.parts.take()).isEqualTo(":\n\n");
    }
    server.subscription.join().cancel();
    assertThat(sinks.get(0).send("a")).isFalse();
  }

  @Test
  void middlewareLeavesTheStreamAloneAndHeadOpensNone() {
    Router router =
        Router.builder()
            .use(new Gzip(), new ETags())
            .route(
                HttpMethod.GET,
                "/",
                r -> kept.toResponse(r, String.class).withCacheControl(CacheControl.noCache()))
            .build();
    Response response = router.handle(GET.withHeader("Accept-Encoding", "gzip"));
    assertThat(response.body().publisher()).isPresent();
    assertThat(router.handle(GET.withMethod(HttpMethod.HEAD)).bodyText()).isEmpty();
    assertThat(sinks).isEmpty();
  }

  @Test
  void aSubscriberGetsValuesWithTheLatestIdUntilItCancels() {
    List<String> seen = new ArrayList<>();
    CompletableFuture<Void> done = kept.subscribe("1", (id, value) -> seen.add(id + value));
    Events.Sink<String> sink = sinks.get(0);
    sink.onClose(() -> seen.add("closed"));
    sink.send("a");
    sink.send("2", "b");
    sink.send("c");
    done.cancel(true);
    assertThat(sink.send("d")).isFalse();
    assertThat(sink.lastEventId()).hasValue("1");
    assertThat(seen).containsExactly("1a", "2b", "2c", "closed");
  }

  @Test
  void aSubscriptionFailsWithItsSourceOrItsListener() {
    Events<String> broken =
        Events.of(
            sink -> {
              throw new IOException("no feed");
            });
    assertThatThrownBy(broken.subscribe(value -> {})::join).hasRootCauseMessage("no feed");
    CompletableFuture<Void> done = kept.subscribe(Integer::parseInt);
    sinks.get(0).send("a");
    assertThatThrownBy(done::join).hasCauseInstanceOf(NumberFormatException.class);
    assertThat(sinks.get(0).isOpen()).isFalse();
  }
}
