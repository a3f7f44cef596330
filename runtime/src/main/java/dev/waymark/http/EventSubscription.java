package dev.waymark.http;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

/** The sink of a listener in this process. It has no queue: the sender runs the listener. */
@SuppressWarnings("FutureReturnValueIgnored") // One action's failure must not stop the others.
final class EventSubscription<T> implements Events.Sink<T> {
  private final CompletableFuture<Void> done = new CompletableFuture<>();
  private final String resumed;
  private final BiConsumer<String, ? super T> listener;
  private String latest;

  EventSubscription(String lastEventId, BiConsumer<String, ? super T> listener) {
    this.resumed = requireNonNull(lastEventId, "lastEventId");
    this.latest = lastEventId;
    this.listener = requireNonNull(listener, "listener");
  }

  CompletableFuture<Void> start(Events.Source<T> source) {
    try {
      source.open(this);
    } catch (Exception e) {
      fail(e);
    }
    return done;
  }

  @Override
  public synchronized boolean send(T value) {
    return send(latest, value);
  }

  @Override
  public synchronized boolean send(String id, T value) {
    requireNonNull(value, "value");
    if (!isOpen()) {
      return false;
    }
    latest = id;
    try {
      listener.accept(id, value);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    return true;
  }

  @Override
  public Optional<String> lastEventId() {
    return resumed.isEmpty() ? Optional.empty() : Optional.of(resumed);
  }

  @Override
  public boolean isOpen() {
    return !done.isDone();
  }

  @Override
  public void onClose(Runnable action) {
    done.whenComplete((unused, failure) -> action.run());
  }

  @Override
  public void close() {
    done.complete(null);
  }

  @Override
  public void fail(Throwable cause) {
    done.completeExceptionally(cause);
  }
}
