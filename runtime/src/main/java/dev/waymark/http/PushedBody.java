package dev.waymark.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A bounded queue of bytes between any number of senders and one client. A server subscribes to it;
 * one that knows only streams has it write itself. No lock is held while the server is called.
 */
abstract class PushedBody
    implements Flow.Publisher<ByteBuffer>, Flow.Subscription, ResponseBody.Writer {
  /** Completes once no more bytes are taken. */
  final CompletableFuture<Void> closed = new CompletableFuture<>();

  private final int limit;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private @Nullable ByteArrayOutputStream queue;
  private Flow.@Nullable Subscriber<? super ByteBuffer> subscriber;
  private @Nullable Thread producer;
  private @Nullable IOException failure;
  private long demand;
  private boolean started;
  private boolean ended;
  private boolean dropped;
  private boolean draining;

  PushedBody(int limit) {
    this.limit = limit;
  }

  /** Starts the senders. Within this call, a full queue is waited for. */
  abstract void produce();

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "waymark-events");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public final void subscribe(Flow.Subscriber<? super ByteBuffer> server) {
    start();
    locked(() -> subscriber = server);
    server.onSubscribe(this);
    run();
  }

  @Override
  public final void writeTo(OutputStream out) throws IOException {
    start();
    daemon(this::run).start();
    try {
      for (byte[] bytes = await(); bytes != null; bytes = await()) {
        out.write(bytes);
        out.flush();
      }
    } finally {
      cancel();
    }
  }

  private byte @Nullable [] await() throws IOException {
    lock.lock();
    try {
      while (queue == null && !ended) {
        changed.await();
      }
      if (queue == null && failure != null) {
        throw failure;
      }
      return take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while waiting for an event", e);
    } finally {
      lock.unlock();
    }
  }

  private synchronized void start() {
    if (started) {
      throw new IllegalStateException("the body was sent already");
    }
    started = true;
  }

  private void run() {
    if (!closed.isDone()) {
      locked(() -> producer = Thread.currentThread());
      produce();
      locked(() -> producer = null);
    }
  }

  final void pushIfIdle(byte[] bytes) {
    locked(
        () -> {
          if (queue == null && !ended) {
            add(bytes);
          }
        });
    drain();
  }

  /** Returns false if the body has ended, as it does if these bytes find no room. */
  final boolean push(byte[] bytes) {
    boolean full;
    lock.lock();
    try {
      while (isFull(bytes) && !ended && Thread.currentThread().equals(producer)) {
        changed.awaitUninterruptibly();
      }
      if (ended) {
        return false;
      }
      full = isFull(bytes);
      if (full) {
        // No other sender's bytes may follow the gap.
        stop(new IOException("the client is more than " + limit + " bytes behind"), true);
      } else {
        add(bytes);
      }
    } finally {
      lock.unlock();
    }
    if (full) {
      closed.complete(null);
    }
    drain();
    return !full;
  }

  private boolean isFull(byte[] bytes) {
    // A heartbeat that waits is not held against an event.
    return queue != null && queue.size() > 3 && bytes.length > limit - queue.size();
  }

  private void add(byte[] bytes) {
    if (queue == null) {
      queue = new ByteArrayOutputStream(bytes.length);
    }
    queue.writeBytes(bytes);
    changed.signalAll();
  }

  private byte @Nullable [] take() {
    byte[] bytes = queue == null ? null : queue.toByteArray();
    queue = null;
    changed.signalAll();
    return bytes;
  }

  /** Takes no more bytes. Unless they are dropped, the client gets those that wait. */
  final void end(@Nullable IOException cause, boolean drop) {
    locked(() -> stop(cause, drop));
    closed.complete(null);
    drain();
  }

  private void stop(@Nullable IOException cause, boolean drop) {
    failure = ended ? failure : cause;
    ended = true;
    dropped |= drop;
    queue = drop ? null : queue;
    changed.signalAll();
  }

  @Override
  public final void request(long count) {
    locked(() -> demand = count > Long.MAX_VALUE - demand ? Long.MAX_VALUE : demand + count);
    drain();
  }

  @Override
  public final void cancel() {
    locked(() -> subscriber = null);
    end(null, true);
  }

  /** One thread at a time calls the server, and takes along what others add meanwhile. */
  private void drain() {
    for (boolean mine = false; ; mine = true) {
      Flow.Subscriber<? super ByteBuffer> server;
      byte[] bytes;
      IOException cause;
      lock.lock();
      try {
        if (draining && !mine) {
          return;
        }
        server = subscriber;
        draining = server != null && (dropped || (demand > 0 && (queue != null || ended)));
        if (server == null || !draining) {
          return;
        }
        demand--;
        bytes = take();
        cause = failure;
        subscriber = bytes == null ? null : server;
      } finally {
        lock.unlock();
      }
      if (bytes != null) {
        server.onNext(ByteBuffer.wrap(bytes));
      } else if (cause != null) {
        server.onError(cause);
      } else {
        server.onComplete();
      }
    }
  }

  private void locked(Runnable change) {
    lock.lock();
    try {
      change.run();
    } finally {
      lock.unlock();
    }
  }
}
