package dev.waymark.http;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A stream of server-sent events, which a handler returns and a browser reads with {@code
 * EventSource}. A {@code String} is sent as it is, and any other value as JSON. Immutable: each
 * client or subscriber opens the {@link Source} anew.
 *
 * <pre>{@code
 * @Route("/{id}/stock")
 * Events<Stock> stock(long id) {
 *   return Events.of(sink -> {
 *     Watch watch = shelves.watch(id, sink::send);
 *     sink.onClose(watch::cancel);
 *   });
 * }
 * }</pre>
 *
 * @param <T> the type of an event's value
 */
public final class Events<T> {
  /**
   * Starts the events of one client.
   *
   * @param <T> the type of an event's value
   */
  @FunctionalInterface
  public interface Source<T> {
    /**
     * Sends what is known already, and hands the sink to whatever sends the rest. The stream stays
     * open after this returns, and then holds no thread. An exception {@linkplain Sink#fail fails}
     * the stream: the status is sent by now.
     */
    void open(Sink<T> sink) throws Exception;
  }

  /**
   * Takes the events of one client, from any thread. Waymark implements it.
   *
   * @param <T> the type of an event's value
   */
  public interface Sink<T> {
    /**
     * Queues an event. If the client's queue is full, a call from within {@link Source#open} waits
     * for room. Any other call never waits: it cuts the client off.
     *
     * @return false if the stream is closed
     */
    boolean send(T value);

    /**
     * As {@link #send(Object)}, with an id that the client gives back when it reconnects.
     *
     * @throws IllegalArgumentException unless the id is printable ASCII with no space at either end
     */
    boolean send(String id, T value);

    /** Returns the id of the last event that a reconnecting client got. The client chooses it. */
    Optional<String> lastEventId();

    /** Whether events are still taken. */
    boolean isOpen();

    /**
     * Adds an action that runs once when the stream closes, for whatever reason, even if it has
     * closed already. It should be quick: all streams share the threads that run such actions.
     */
    void onClose(Runnable action);

    /** Ends the stream after the queued events. */
    void close();

    /** Breaks the stream off after the queued events. A server logs the cause, and hides it. */
    void fail(Throwable cause);
  }

  final Source<T> source;
  final Duration heartbeat;
  final int queueBytes;

  private Events(Source<T> source, Duration heartbeat, int queueBytes) {
    if (heartbeat.compareTo(Duration.ZERO) <= 0 || queueBytes < 1) {
      throw new IllegalArgumentException(
          "the heartbeat and the size of the queue must be positive");
    }
    this.source = requireNonNull(source, "source");
    this.heartbeat = heartbeat;
    this.queueBytes = queueBytes;
  }

  /** Returns the events of a source, with a heartbeat every 15 seconds and a queue of 256 KiB. */
  public static <T> Events<T> of(Source<T> source) {
    return new Events<>(source, Duration.ofSeconds(15), 256 * 1024);
  }

  /** Returns these events with another time between the comments that keep a connection alive. */
  public Events<T> withHeartbeat(Duration interval) {
    return new Events<>(source, interval, queueBytes);
  }

  /**
   * Returns these events with another bound on what waits for one client. One event always fits.
   */
  public Events<T> withQueueBytes(int bytes) {
    return new Events<>(source, heartbeat, bytes);
  }

  /**
   * Returns the response that sends these events, for a handler that returns a {@link Response}.
   *
   * @param type the declared type of the values
   */
  public Response toResponse(Request request, Type type) {
    EventStream<T> stream = new EventStream<>(this, request, type);
    return Response.of(200)
        .withHeader("Content-Type", "text/event-stream")
        .withHeader("Cache-Control", "no-store, no-transform")
        // Otherwise nginx collects the events in its buffer.
        .withHeader("X-Accel-Buffering", "no")
        .withBody(ResponseBody.streamed(stream, -1, stream::cancel));
  }

  /**
   * Opens the source on this thread, and gives each value to a listener, one at a time. That is how
   * a generated client's events are read, and a handler's in a test.
   *
   * @return completes when the stream ends, and fails if it or the listener does; cancelling it
   *     closes the stream
   */
  public CompletableFuture<Void> subscribe(Consumer<? super T> listener) {
    requireNonNull(listener, "listener");
    return subscribe("", (id, value) -> listener.accept(value));
  }

  /**
   * As {@link #subscribe(Consumer)}, from behind an earlier event. With each value, the listener
   * gets the latest id. The empty text stands for no id.
   */
  public CompletableFuture<Void> subscribe(
      String lastEventId, BiConsumer<String, ? super T> listener) {
    return new EventSubscription<T>(lastEventId, listener).start(source);
  }
}
