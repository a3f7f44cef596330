package dev.waymark.client.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.client.internal.Threads;
import dev.waymark.http.WebSocket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An open WebSocket of {@code java.net.http}, under the contract that a server's session has. */
final class Connection implements WebSocket.Session {
  private static final int POLICY_VIOLATION = 1008;
  private static final int ABNORMAL = 1006;

  /** The codes that {@code java.net.http} lets no client send. */
  private static final Set<Integer> UNSENDABLE =
      Set.of(1002, 1003, 1006, 1007, 1009, 1010, 1012, 1013, 1015);

  private interface Callback {
    void run() throws Exception;
  }

  private final WebSocket listener;
  private final Duration timeout;
  private final Object sending = new Object();
  private final AtomicBoolean ended = new AtomicBoolean();
  private final CompletableFuture<Void> started = new CompletableFuture<>();

  /** The last callback in line. They run one at a time, once the caller has its connection. */
  private CompletableFuture<Void> callbacks = started;

  /** The next check for silence. It is cancelled at the end, or it would keep this in memory. */
  private volatile CompletableFuture<Boolean> idleTimer = new CompletableFuture<>();

  private volatile java.net.http.@Nullable WebSocket socket;
  private volatile long lastActive = System.nanoTime();

  Connection(WebSocket listener, Duration timeout) {
    this.listener = listener;
    this.timeout = timeout;
    deliver(() -> listener.onOpen(this));
  }

  java.net.http.WebSocket.Listener inbox() {
    return new Inbox();
  }

  void attach(java.net.http.WebSocket socket) {
    this.socket = socket;
  }

  void start() {
    started.complete(null);
    if (!listener.idleTimeout().isZero()) {
      watchForSilence();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It fails only by being cancelled.
  private void watchForSilence() {
    long left = Threads.nanos(listener.idleTimeout()) - (System.nanoTime() - lastActive);
    if (left <= 0) {
      close(1001, "Idle timeout");
      return;
    }
    idleTimer =
        new CompletableFuture<Boolean>().completeOnTimeout(true, left, TimeUnit.NANOSECONDS);
    idleTimer.thenRunAsync(this::watchForSilence, Threads.POOL);
    if (ended.get()) {
      idleTimer.cancel(false);
    }
  }

  private java.net.http.WebSocket socket() {
    return requireNonNull(socket);
  }

  @Override
  public void sendText(String message) throws IOException {
    send(() -> socket().sendText(message, true));
  }

  @Override
  public void sendBinary(byte[] message) throws IOException {
    send(() -> socket().sendBinary(ByteBuffer.wrap(message), true));
  }

  @Override
  public void ping() throws IOException {
    send(() -> socket().sendPing(ByteBuffer.allocate(0)));
  }

  private void send(Supplier<CompletableFuture<?>> frame) throws IOException {
    synchronized (sending) {
      try {
        frame.get().get(Threads.nanos(timeout), TimeUnit.NANOSECONDS);
        lastActive = System.nanoTime();
      } catch (InterruptedException e) {
        abort("A send was interrupted");
        Thread.currentThread().interrupt();
        throw (IOException) new InterruptedIOException("a send was interrupted").initCause(e);
      } catch (TimeoutException e) {
        abort("A send timed out");
        throw new IOException("the server took no message for " + timeout.toMillis() + " ms", e);
      } catch (ExecutionException e) {
        throw new IOException("the message could not be sent", e.getCause());
      }
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Whatever becomes of it, the abort follows.
  public void close(int code, String reason) {
    if (isOpen()) {
      socket()
          .sendClose(UNSENDABLE.contains(code) ? POLICY_VIOLATION : code, reason)
          .whenComplete(
              (unused, failure) ->
                  Futures.whenDone(
                      Threads.after(failure == null ? timeout : Duration.ZERO),
                      () -> abort("The closing handshake failed")));
    }
  }

  void abort(String reason) {
    socket().abort();
    end(ABNORMAL, reason, null);
  }

  @Override
  public boolean isOpen() {
    return !ended.get() && !socket().isOutputClosed();
  }

  @Override
  public Optional<String> subprotocol() {
    return Optional.of(socket().getSubprotocol()).filter(name -> !name.isEmpty());
  }

  /** Runs a callback in its turn, and only then reads on. */
  private void deliver(Callback callback) {
    enqueue(
        () -> {
          try {
            callback.run();
          } catch (Exception | Error e) {
            close(1011, "Internal error");
            listener.onError(this, e);
          } finally {
            socket().request(1);
          }
        },
        false);
  }

  private void end(int code, String reason, @Nullable Throwable failure) {
    enqueue(
        () -> {
          try {
            if (failure != null) {
              listener.onError(this, failure);
            }
          } finally {
            listener.onClose(this, code, reason);
          }
        },
        true);
    idleTimer.cancel(false);
  }

  private synchronized void enqueue(Runnable callback, boolean last) {
    if (ended.compareAndSet(false, last)) {
      callbacks = callbacks.handleAsync((unused, earlierFailure) -> run(callback), Threads.POOL);
    }
  }

  @SuppressWarnings("NullAway") // Null is the one value of Void.
  private static Void run(Runnable callback) {
    callback.run();
    return null;
  }

  /** Puts messages together from their parts. */
  private final class Inbox implements java.net.http.WebSocket.Listener {
    private final ByteArrayOutputStream message = new ByteArrayOutputStream();
    private boolean overflowed;

    /** Unlike the default, asks for nothing: the listener's own {@code onOpen} comes first. */
    @Override
    public void onOpen(java.net.http.WebSocket socket) {}

    @Override
    public @Nullable CompletionStage<?> onText(
        java.net.http.WebSocket socket, CharSequence part, boolean last) {
      add(part.toString().getBytes(UTF_8), last)
          .ifPresent(
              bytes -> deliver(() -> listener.onText(Connection.this, new String(bytes, UTF_8))));
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(
        java.net.http.WebSocket socket, ByteBuffer part, boolean last) {
      byte[] copy = new byte[part.remaining()];
      part.get(copy);
      add(copy, last).ifPresent(bytes -> deliver(() -> listener.onBinary(Connection.this, bytes)));
      return null;
    }

    /** Returns the message once it is whole, and until then asks for more. */
    private Optional<byte[]> add(byte[] part, boolean last) {
      lastActive = System.nanoTime();
      if (!overflowed && part.length > listener.maxMessageBytes() - message.size()) {
        overflowed = true;
        close(1009, "A message is over the limit of " + listener.maxMessageBytes() + " bytes");
      }
      if (!overflowed) {
        message.writeBytes(part);
      }
      if (overflowed || !last) {
        socket().request(1);
        return Optional.empty();
      }
      byte[] whole = message.toByteArray();
      message.reset();
      return Optional.of(whole);
    }

    @Override
    public @Nullable CompletionStage<?> onPing(java.net.http.WebSocket socket, ByteBuffer data) {
      return onPong(socket, data);
    }

    @Override
    public @Nullable CompletionStage<?> onPong(java.net.http.WebSocket socket, ByteBuffer data) {
      lastActive = System.nanoTime();
      socket.request(1);
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(
        java.net.http.WebSocket socket, int code, String reason) {
      end(code, reason, null);
      return null;
    }

    @Override
    public void onError(java.net.http.WebSocket socket, Throwable failure) {
      end(ABNORMAL, "The connection failed", failure);
    }
  }
}
