package dev.waymark.client.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.ClientException;
import dev.waymark.client.ClientException.Reason;
import dev.waymark.client.internal.EventParser;
import dev.waymark.client.internal.Threads;
import dev.waymark.http.Events;
import dev.waymark.http.ResponseBody;
import java.io.IOException;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Reads the events of one subscriber on its own thread, and resumes a stream that breaks. */
final class EventReading<T> implements Runnable {
  /** A connection that has lasted this long was no failed attempt, even if it had no event. */
  private static final Duration SETTLED = Duration.ofSeconds(10);

  private final RemoteCall<Answer> call;
  private final ClientConfig config;
  private final Type type;
  private final Events.Sink<T> sink;
  private String lastId;
  private Duration askedWait = Duration.ZERO;
  private boolean delivered;
  private int failures;

  /** Ends whatever the thread waits for now. */
  private volatile Runnable abort = () -> {};

  EventReading(RemoteCall<Answer> call, ClientConfig config, Type type, Events.Sink<T> sink) {
    this.call = call;
    this.config = config;
    this.type = type;
    this.sink = sink;
    this.lastId = sink.lastEventId().orElse("");
  }

  @Override
  public void run() {
    sink.onClose(() -> abort.run());
    try {
      while (sink.isOpen()) {
        connect();
      }
    } catch (RuntimeException | Error e) {
      if (sink.isOpen()) {
        sink.fail(e);
      }
    }
  }

  private void connect() {
    Answer answer =
        await(
            call.sendAsync(lastId.isEmpty() ? config : config.withHeader("Last-Event-ID", lastId)));
    if (answer.status() == 204) {
      // By the standard, that is how a server says that no more will come.
      sink.close();
      return;
    }
    long start = System.nanoTime();
    try (ResponseBody body = answer.events()) {
      read(answer, body);
      sink.close();
    } catch (EventParser.TooLargeException e) {
      String limit = " sent an event of more than the limit of " + config.maxResponseBytes();
      throw new ClientException(Reason.TOO_LARGE, answer.request() + limit + " bytes", e);
    } catch (IOException e) {
      failures = System.nanoTime() - start > SETTLED.toNanos() ? 1 : failures + 1;
      ClientException broken =
          new ClientException(
              Reason.CONNECTION, answer.request() + " broke off its events: " + e, e);
      // With no id that a header can carry, a new stream would repeat events or skip some.
      boolean resumable = lastId.isEmpty() ? !delivered : lastId.matches("[!-~]([ -~]*[!-~])?");
      Optional<Duration> own = config.retries().delayAfter(failures, answer.request(), broken);
      Duration wait = own.filter(unused -> resumable).orElseThrow(() -> broken);
      await(Threads.after(Collections.max(List.of(wait, askedWait))));
    }
  }

  private void read(Answer answer, ResponseBody body) throws IOException {
    abortBy(() -> Transport.closeQuietly(body));
    EventParser parser =
        new EventParser(lastId, config.maxResponseBytes(), (id, data) -> deliver(answer, id, data));
    try {
      body.writeTo(parser);
      parser.finish();
    } finally {
      lastId = parser.lastId();
      askedWait = parser.retry().isZero() ? askedWait : parser.retry();
    }
  }

  @SuppressWarnings("unchecked") // RemoteEvents ties the type to T.
  private void deliver(Answer answer, String id, String data) {
    T value = (T) (type.equals(String.class) ? data : answer.json(data.getBytes(UTF_8), type));
    delivered = true;
    failures = 0;
    if (id.isEmpty()) {
      sink.send(value);
    } else {
      sink.send(id, value);
    }
  }

  private <V> V await(CompletableFuture<V> future) {
    abortBy(() -> future.cancel(true));
    return Futures.await(future, "a stream of events");
  }

  private void abortBy(Runnable action) {
    abort = action;
    if (!sink.isOpen()) {
      action.run();
    }
  }
}
