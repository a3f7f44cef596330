package dev.waymark.http;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A stream of server-sent events (SSE). Return it from a handler to push live updates to a
 * browser's {@code EventSource}.
 *
 * <pre>{@code
 * class News {
 *   private final Set<Events.Sink<String>> readers = ConcurrentHashMap.newKeySet();
 *
 *   @Route("/news")
 *   Events<String> news() {
 *     return Events.of(
 *         sink -> {
 *           readers.add(sink);
 *           sink.onClose(() -> readers.remove(sink));
 *         });
 *   }
 *
 *   void publish(String headline) {
 *     readers.forEach(sink -> sink.send(headline));
 *   }
 * }
 * }</pre>
 *
 * <p>A {@code String} is sent as it is, and any other value as JSON. An {@code Events} is
 * immutable: its {@link Source} is opened once for each client or subscriber.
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
     * Called once for each client, after all middleware has returned. Send any first events here,
     * and keep the sink to send later ones. The stream stays open when this method returns, and
     * then holds no thread.
     *
     * @throws Exception any exception, which {@linkplain Sink#fail fails} the stream; the status
     *     200 cannot be changed by then
     */
    void open(Sink<T> sink) throws Exception;
  }

  /**
   * Sends events to one client. Any thread may call it. Do not implement it: it may gain methods.
   *
   * @param <T> the type of an event's value
   */
  public interface Sink<T> {
    /**
     * Queues an event for the client. If the client's queue is full, the client is disconnected, so
     * a slow reader never delays a broadcast. Only a call from within {@link Source#open} waits for
     * room instead.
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

    /**
     * Returns the {@code Last-Event-ID} of a client that reconnects, or empty if it sent none. The
     * client chooses this text, so validate it.
     */
    Optional<String> lastEventId();

    /** Whether the stream still accepts events. */
    boolean isOpen();

    /**
     * Adds an action that runs once when the stream closes, for whatever reason, even if it has
     * closed already. It should be quick: all streams share the threads that run such actions.
     */
    void onClose(Runnable action);

    /** Ends the stream after the queued events. */
    void close();

    /**
     * Aborts the stream after the queued events. The server logs the cause, and does not send it to
     * the client.
     */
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

  /**
   * Returns a copy with another heartbeat interval. A heartbeat is a comment line that keeps
   * proxies from closing a quiet stream.
   *
   * @throws IllegalArgumentException unless the interval is positive
   */
  public Events<T> withHeartbeat(Duration interval) {
    return new Events<>(source, interval, queueBytes);
  }

  /**
   * Returns a copy with another limit on the bytes that may wait for one slow client. One event
   * always fits, whatever its size.
   *
   * @throws IllegalArgumentException unless the limit is positive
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
   * Opens the source on this thread, and passes each value to a listener, one at a time. Use it to
   * read the events of a generated client, or to test a handler.
   *
   * @return a future that completes when the stream ends, and fails if the stream or the listener
   *     fails; cancel it to close the stream
   */
  public CompletableFuture<Void> subscribe(Consumer<? super T> listener) {
    requireNonNull(listener, "listener");
    return subscribe("", (id, value) -> listener.accept(value));
  }

  /**
   * As {@link #subscribe(Consumer)}, but resumes after the event with this id. The listener gets
   * the latest id with each value. In both places, "" means that there is no id.
   */
  public CompletableFuture<Void> subscribe(
      String lastEventId, BiConsumer<String, ? super T> listener) {
    return new EventSubscription<T>(lastEventId, listener).start(source);
  }
}
