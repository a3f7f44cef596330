package dev.waymark.client.generated;

import dev.waymark.client.internal.Threads;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Lets requests wait for a stream of an HTTP/2 connection. {@code java.net.http} fails one that is
 * past the server's limit, and tells nobody what that limit is. Such a request was never processed,
 * so it is sent again, whatever its method, when another to that server has ended.
 */
@SuppressWarnings("FutureReturnValueIgnored") // These callbacks cannot fail.
final class Turns<T> {
  private record Server(HttpClient client, String authority) {}

  /**
   * Streams may also be freed by requests that are not ours, or only just after ours have ended.
   */
  private static final Duration POLL = Duration.ofMillis(25);

  /** Has a server only while requests wait for it. */
  private static final Map<Server, Deque<Turns<?>>> WAITING = new ConcurrentHashMap<>();

  private final Server server;
  private final Supplier<CompletableFuture<T>> send;
  private final BooleanSupplier repeatable;
  private final CompletableFuture<T> result = new CompletableFuture<>();
  private volatile CompletableFuture<T> exchange = new CompletableFuture<>();

  private Turns(Server server, Supplier<CompletableFuture<T>> send, BooleanSupplier repeatable) {
    this.server = server;
    this.send = send;
    this.repeatable = repeatable;
  }

  /** Sends a request in its turn. Completing the result from outside aborts it. */
  static <T> CompletableFuture<T> take(
      HttpClient client, URI uri, Supplier<CompletableFuture<T>> send, BooleanSupplier repeatable) {
    Turns<T> turn = new Turns<>(new Server(client, uri.getRawAuthority()), send, repeatable);
    Futures.whenDone(turn.result, () -> turn.exchange.cancel(true));
    turn.attempt(false);
    return turn.result;
  }

  private void attempt(boolean again) {
    CompletableFuture<T> sent = send.get();
    exchange = sent;
    sent.whenComplete(
        (response, failure) -> {
          if (failure != null && foundNoStream(failure) && repeatable.getAsBoolean()) {
            queue(again);
            return;
          }
          Futures.feed(sent, result);
          wakeOne(server);
        });
    if (result.isDone()) {
      sent.cancel(true);
    }
  }

  private static boolean foundNoStream(Throwable failure) {
    return Futures.cause(failure) instanceof IOException cause
        && String.valueOf(cause.getMessage())
            .matches(
                "(?s).*(too many concurrent streams|Stream not processed|not processed by peer).*");
  }

  private void queue(boolean again) {
    WAITING.compute(
        server,
        (unused, known) -> {
          Deque<Turns<?>> line = known == null ? new ArrayDeque<>() : known;
          if (again) {
            line.addFirst(this);
          } else {
            line.addLast(this);
          }
          if (again || known == null) {
            Threads.after(POLL).thenRun(() -> wakeOne(server));
          }
          return line;
        });
  }

  private static void wakeOne(Server server) {
    WAITING.computeIfPresent(
        server,
        (unused, line) -> {
          Turns<?> next = line.remove();
          Threads.POOL.execute(next::resume);
          return line.isEmpty() ? null : line;
        });
  }

  private void resume() {
    try {
      if (!result.isDone()) {
        attempt(true);
        return;
      }
    } catch (RuntimeException e) {
      result.completeExceptionally(e);
    }
    wakeOne(server);
  }
}
