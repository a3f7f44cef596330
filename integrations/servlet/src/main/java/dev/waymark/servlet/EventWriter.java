package dev.waymark.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;

/** Writes the bytes of one event stream with the container's non-blocking output. */
@SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
final class EventWriter implements WriteListener, AsyncListener {
  /**
   * An asynchronous servlet cannot abort its connection. A last line with no end tells a reader
   * that the stream broke off, and is no event to any.
   */
  private static final byte[] BROKEN_OFF = ": broken off".getBytes(UTF_8);

  private final AsyncContext async;
  private final ServletOutputStream out;
  private final Flow.Publisher<ByteBuffer> body;
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
  private final Queue<byte[]> unwritten = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean subscribed = new AtomicBoolean();
  private final AtomicBoolean finished = new AtomicBoolean();

  /** Counts the calls for a write. The first does the work of all, so that none of them waits. */
  private final AtomicInteger calls = new AtomicInteger();

  /** Held while the container's output is used, which it must not reuse meanwhile. */
  private final ReentrantLock writing = new ReentrantLock();

  private volatile boolean last;
  private boolean unflushed;
  private boolean asked;

  EventWriter(AsyncContext async, ServletOutputStream out, Flow.Publisher<ByteBuffer> body) {
    this.async = async;
    this.out = out;
    this.body = body;
  }

  void start() {
    async.setTimeout(0);
    async.addListener(this);
    out.setWriteListener(this);
  }

  @Override
  public void onWritePossible() {
    if (subscribed.getAndSet(true)) {
      write();
    } else {
      // The source may wait for room, and the container calls back only once this call has ended.
      async.start(() -> body.subscribe(new Bytes()));
    }
  }

  private void write() {
    if (calls.getAndIncrement() > 0) {
      return;
    }
    for (int missed = 1; missed > 0; missed = calls.addAndGet(-missed)) {
      try {
        if (writeAll()) {
          subscription.join().request(1);
        }
      } catch (IOException | RuntimeException e) {
        onError(e);
      }
    }
  }

  /** Returns whether it is time to ask for more. */
  private boolean writeAll() throws IOException {
    writing.lock();
    try {
      while (!finished.get() && out.isReady()) {
        boolean ending = last;
        byte[] bytes = unwritten.poll();
        if (bytes != null) {
          out.write(bytes);
          unflushed = true;
          asked = false;
        } else if (unflushed) {
          out.flush();
          unflushed = false;
        } else if (ending) {
          finish(true);
        } else {
          boolean ask = !asked && subscription.isDone();
          asked |= ask;
          return ask;
        }
      }
      return false;
    } finally {
      writing.unlock();
    }
  }

  private void finish(boolean complete) {
    if (finished.getAndSet(true)) {
      return;
    }
    subscription.thenAccept(Flow.Subscription::cancel);
    try {
      if (complete) {
        async.complete();
      }
    } catch (IllegalStateException e) {
      System.getLogger("dev.waymark.servlet")
          .log(Level.DEBUG, "The container ended a stream first", e);
    }
  }

  @Override
  public void onError(Throwable failure) {
    finish(true);
  }

  @Override
  public void onError(AsyncEvent event) {
    finish(true);
  }

  @Override
  public void onTimeout(AsyncEvent event) {
    // With no timeout set, this is how Tomcat ends a request when it stops.
    try {
      unwritten.add(BROKEN_OFF);
      write();
    } finally {
      finish(true);
    }
  }

  @Override
  public void onComplete(AsyncEvent event) {
    finish(false);
    try {
      // Not for ever: the container may hold a lock of its own that the write needs.
      if (writing.tryLock(1, TimeUnit.SECONDS)) {
        writing.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void onStartAsync(AsyncEvent event) {}

  private final class Bytes implements Flow.Subscriber<ByteBuffer> {
    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription.complete(given);
      write();
    }

    @Override
    public void onNext(ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      unwritten.add(bytes);
      write();
    }

    @Override
    public void onError(Throwable failure) {
      unwritten.add(BROKEN_OFF);
      onComplete();
    }

    @Override
    public void onComplete() {
      last = true;
      write();
    }
  }
}
