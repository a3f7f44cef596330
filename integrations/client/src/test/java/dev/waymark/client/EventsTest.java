package dev.waymark.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Route;
import dev.waymark.client.ClientException.Reason;
import dev.waymark.client.Notes.Note;
import dev.waymark.http.Events;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.middleware.Gzip;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class EventsTest {
  @Client
  interface Feeds {
    @Route("/notes/{id}")
    Events<List<Note>> notes(long id);

    @Route("/lines")
    Events<String> lines();

    @Route(value = "/answers", method = HttpMethod.POST)
    Events<String> ask(@Body String question);
  }

  private final List<String> seen = new CopyOnWriteArrayList<>();

  private static Handler sends(String stream) {
    return request -> Response.bytes("text/event-stream; charset=utf-8", stream.getBytes(UTF_8));
  }

  private static Feeds client(Scripted server) {
    return new EventsTest_FeedsClient(server.config());
  }

  private static ClientException failure(CompletableFuture<?> done) {
    return (ClientException) catchThrowable(done::join).getCause();
  }

  @Test
  void typedEventsComeAsTheyAreSentUntilTheSubscriberLeaves() throws Exception {
    BlockingQueue<Events.Sink<List<Note>>> sinks = new LinkedBlockingQueue<>();
    BlockingQueue<List<Note>> values = new LinkedBlockingQueue<>();
    Events<List<Note>> source = Events.of(sinks::add);
    try (Scripted server = new Scripted(request -> source.toResponse(request, List.class))) {
      Events<List<Note>> events = client(server).notes(7);
      assertThat(server.requests).isEmpty();
      CompletableFuture<Void> done = events.subscribe("41", (id, notes) -> values.add(notes));
      Events.Sink<List<Note>> sink = sinks.take();
      assertThat(sink.lastEventId()).hasValue("41");
      sink.send(List.of(NotesServer.NOTE));
      assertThat(values.take()).containsExactly(NotesServer.NOTE);

      CountDownLatch left = new CountDownLatch(1);
      sink.onClose(left::countDown);
      done.cancel(true);
      left.await();
      assertThat(server.requests).singleElement().hasToString("GET \"/v1/notes/7\"");
    }
  }

  @Test
  void theTimeoutEndsWithTheHeadAndAPostMayAnswerWithEvents() {
    Events<String> slow =
        Events.of(
            sink -> {
              Thread.sleep(1300);
              sink.send("two\nlines");
              sink.close();
            });
    try (Scripted server =
        new Scripted(sends(""), request -> slow.toResponse(request, String.class))) {
      client(server).lines().subscribe(seen::add).join();
      new EventsTest_FeedsClient(server.config().withTimeout(Duration.ofSeconds(1)))
          .ask("why")
          .subscribe(seen::add)
          .join();
      assertThat(server.bodies).endsWith("why");
      assertThat(seen).containsExactly("two\nlines");
    }
  }

  @Test
  void aStreamThatBreaksIsResumedBehindItsLastWholeEvent() {
    // An abort may take bytes with it that have not been read yet, so it waits for the event.
    CompletableFuture<String> arrived = new CompletableFuture<>();
    Handler aborted =
        request ->
            Events.<String>of(
                    sink -> {
                      sink.send("2", "b");
                      var unused =
                          arrived.thenRun(() -> sink.fail(new IllegalStateException("planned")));
                    })
                .toResponse(request, String.class);
    try (Scripted server =
        new Scripted(
            sends("id: 1\ndata: a\n\nid: 2\ndata: hal"),
            request -> Response.of(503),
            aborted,
            request ->
                new Gzip(0)
                    .handle(request.withHeader("Accept-Encoding", "gzip"), sends("data: c\n\n")))) {
      client(server)
          .lines()
          .subscribe(
              "",
              (id, line) -> {
                seen.add(id + line);
                if (id.equals("2")) {
                  arrived.complete(line);
                }
              })
          .join();
      assertThat(seen).containsExactly("1a", "2b", "2c");
      assertThat(server.requests)
          .map(r -> r.header("Last-Event-ID").orElse(""))
          .containsExactly("", "1", "1", "2");
    }
  }

  @Test
  void whatCannotBeResumedFails() {
    try (Scripted server = new Scripted(sends("data: a\n\n: broken off"))) {
      assertThat(failure(client(server).lines().subscribe(seen::add)).reason())
          .isEqualTo(Reason.CONNECTION);
      assertThat(server.requests).hasSize(1);
    }
    try (Scripted server = new Scripted(sends("id: 1\n\n: broken off"))) {
      assertThat(failure(client(server).lines().subscribe(seen::add)))
          .hasMessageContaining("broke off");
      assertThat(server.requests).hasSize(3);
    }
  }

  @Test
  void otherAnswersFailWithTheirReason() {
    try (Scripted server =
        new Scripted(
            request -> Response.problem(404, "No such note."),
            request -> Response.html("Sign in"),
            sends("data: {}\n\n"),
            sends("data: " + "1".repeat(2000)),
            request -> Response.noContent())) {
      Events<List<Note>> events =
          new EventsTest_FeedsClient(server.config().withMaxResponseBytes(1000)).notes(1);
      assertThat(failure(events.subscribe(notes -> {})))
          .isInstanceOf(StatusException.class)
          .hasMessageContaining("No such note.");
      assertThat(failure(events.subscribe(notes -> {}))).hasMessageContaining("text/html, where");
      assertThat(failure(events.subscribe(notes -> {})).reason()).isEqualTo(Reason.UNREADABLE);
      assertThat(failure(events.subscribe(notes -> {})).reason()).isEqualTo(Reason.TOO_LARGE);
      assertThat(events.subscribe(notes -> {}).join()).isNull();
    }
  }

  @Test
  void aGatewayReturnsAnotherServersEventsAsItsOwn() {
    try (Scripted origin = new Scripted(sends("id: 6\ndata: a\n\n"));
        Scripted gateway =
            new Scripted(request -> client(origin).lines().toResponse(request, String.class))) {
      client(gateway).lines().subscribe("5", (id, line) -> seen.add(id + line)).join();
      assertThat(seen).containsExactly("6a");
      assertThat(origin.requests.get(0).header("Last-Event-ID")).hasValue("5");
      assertThat(new EventsTest_FeedsClient(origin.config()).raw().lines().bodyText())
          .isEqualTo("id: 6\ndata: a\n\n");
    }
  }
}
