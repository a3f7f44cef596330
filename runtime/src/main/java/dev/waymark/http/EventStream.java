package dev.waymark.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.waymark.internal.Quoting;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/** The sink of one client: it spells events as {@code text/event-stream}, into a bounded queue. */
@SuppressWarnings("FutureReturnValueIgnored") // What runs later catches its own exceptions.
final class EventStream<T> extends PushedBody implements Events.Sink<T> {
  private static final byte[] COMMENT = {':', '\n', '\n'};

  /** Sends heartbeats and runs the actions of closed streams. Its threads end when unused. */
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(4, task -> daemon(task));

  static {
    TIMER.setRemoveOnCancelPolicy(true);
    TIMER.setKeepAliveTime(30_000_000_000L, NANOSECONDS);
    TIMER.allowCoreThreadTimeOut(true);
  }

  private final Events<T> events;
  private final String name;
  private final Optional<String> lastEventId;
  private final Type type;
  private final @Nullable Json json;

  EventStream(Events<T> events, Request request, Type type) {
    super(events.queueBytes);
    this.events = events;
    this.name = request.toString();
    this.lastEventId = request.header("Last-Event-ID").filter(id -> !id.isEmpty());
    this.type = type;
    this.json =
        type.equals(String.class)
            ? null
            : request.findContext(Json.class).orElseGet(Json::installed);
  }

  @Override
  void produce() {
    // With this the head leaves, and the client knows that the stream is open.
    push(COMMENT);
    long interval = NANOSECONDS.convert(events.heartbeat);
    Future<?> heartbeats =
        TIMER.scheduleWithFixedDelay(this::beat, interval, interval, NANOSECONDS);
    closed.thenRun(() -> heartbeats.cancel(false));
    try {
      events.source.open(this);
    } catch (Exception | Error e) {
      fail(e);
    }
  }

  private void beat() {
    pushIfIdle(COMMENT);
  }

  @Override
  public boolean send(T value) {
    return push(frame("", value));
  }

  @Override
  public boolean send(String id, T value) {
    if (id.isEmpty() || !id.strip().equals(id) || id.chars().anyMatch(c -> c < ' ' || c > '~')) {
      throw new IllegalArgumentException(
          "an event's id comes back in a header, so it is printable ASCII with no space at either end: "
              + Quoting.brief(id));
    }
    return push(frame("id: " + id + '\n', value));
  }

  private byte[] frame(String head, T value) {
    requireNonNull(value, "value");
    String data = json == null ? (String) value : new String(json.write(value, type), UTF_8);
    String lines = data.replace("\r\n", "\n").replace('\r', '\n').replace("\n", "\ndata: ");
    return (head + "data: " + lines + "\n\n").getBytes(UTF_8);
  }

  @Override
  public Optional<String> lastEventId() {
    return lastEventId;
  }

  @Override
  public boolean isOpen() {
    return !closed.isDone();
  }

  /** On another thread, so that an action may change the very list that a broadcast walks over. */
  @Override
  public void onClose(Runnable action) {
    requireNonNull(action, "action");
    closed.thenRunAsync(
        () -> {
          try {
            action.run();
          } catch (RuntimeException | Error e) {
            log("An onClose action failed for ", e);
          }
        },
        TIMER);
  }

  @Override
  public void close() {
    end(null, false);
  }

  @Override
  public void fail(Throwable cause) {
    log("The events failed for ", cause);
    end(new IOException("the source of the events failed", cause), false);
  }

  private void log(String what, Throwable cause) {
    System.getLogger("dev.waymark.http").log(Level.ERROR, what + name, cause);
  }
}
