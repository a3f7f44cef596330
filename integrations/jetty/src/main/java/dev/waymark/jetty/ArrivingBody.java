package dev.waymark.jetty;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.waymark.http.HttpException;
import dev.waymark.http.Problem;
import dev.waymark.internal.Metered;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Blocker;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/**
 * A request's body on its way in, within the server's bounds on memory, threads and time.
 *
 * <p>While few uploads hold a thread, the handler starts at once and reads on demand, so a guard
 * can refuse a body that is not yet sent. Beyond those few, the body is first collected with no
 * thread waiting. If that fails, the handler still starts, and its read throws: so middleware sees
 * every request, and the router gives the refusal its form.
 */
final class ArrivingBody extends Metered {
  /** The time that each byte earns a client: it must keep up 500 bytes a second. */
  private static final long NANOS_PER_BYTE = 2_000_000;

  private static final int BLOCK_BYTES = 8 * 1024;

  private final Request in;
  private final IdleClock clock;
  private final UploadThreads threads;
  private final BodyBudget.Share share;
  private final int bufferLimit;
  private final AtomicBoolean hasThread = new AtomicBoolean();

  /** What was collected before the handler started. The last block is not flipped until then. */
  private final ArrayDeque<ByteBuffer> collected = new ArrayDeque<>(2);

  private Content.@Nullable Chunk chunk;
  private long collectedBytes;
  private boolean buffering;

  /** How far the client is behind the lowest rate, in nanoseconds. */
  private long lag;

  private volatile boolean arrived;
  private volatile @Nullable HttpException failure;

  ArrivingBody(
      Request in, IdleClock clock, UploadThreads threads, BodyBudget budget, int bufferLimit) {
    this.in = in;
    this.clock = clock;
    this.threads = threads;
    this.share = budget.new Share();
    this.bufferLimit = bufferLimit;
  }

  /** Runs the handler: now, or on another thread once the body is here. */
  void admit(Runnable handler) {
    long length = in.getLength();
    if (takeThread(length < 0 || length > bufferLimit) || length > bufferLimit) {
      handler.run();
    } else {
      buffering = true;
      if (collect(handler)) {
        handler.run();
      }
    }
  }

  private boolean takeThread(boolean needed) {
    if (!hasThread.get() && threads.tryTake(needed)) {
      hasThread.set(true);
    }
    return hasThread.get();
  }

  /** Returns true if there is no more to collect; otherwise it goes on by itself later. */
  @SuppressWarnings("FutureReturnValueIgnored") // The budget's answer cannot fail.
  private boolean collect(Runnable handler) {
    try {
      while (failure == null && collectedBytes <= bufferLimit) {
        ByteBuffer bytes = poll();
        if (bytes == null) {
          if (arrived) {
            break;
          }
          long since = startWaiting();
          in.demand(
              () -> {
                stopWaiting(since);
                resume(handler);
              });
          return false;
        }
        CompletableFuture<Boolean> room = share.growTo(collectedBytes + bytes.remaining());
        if (!room.isDone()) {
          room.thenAcceptAsync(
              granted -> {
                failure = granted ? failure : busy();
                resume(handler);
              },
              in.getContext());
          return false;
        } else if (!room.join()) {
          throw busy();
        }
        keep(bytes);
      }
    } catch (HttpException e) {
      failure = e;
    }
    if (failure != null) {
      collected.clear();
    }
    collected.forEach(ByteBuffer::flip);
    buffering = false;
    return true;
  }

  private void resume(Runnable handler) {
    if (collect(handler)) {
      // Jetty runs one demand's callback at a time, so a read from within this one would hang.
      in.getContext().execute(handler);
    }
  }

  /** Copies, since a chunk of one byte can hold a whole network buffer. */
  private void keep(ByteBuffer bytes) {
    while (bytes.hasRemaining()) {
      if (collected.isEmpty() || !collected.getLast().hasRemaining()) {
        long left = in.getLength() - collectedBytes;
        collected.add(
            ByteBuffer.allocate(left > 0 && left < BLOCK_BYTES ? (int) left : BLOCK_BYTES));
      }
      collectedBytes += BufferUtil.put(bytes, collected.getLast());
    }
  }

  /** Returns bytes from the client, or null if there are none now. */
  private @Nullable ByteBuffer poll() {
    while (chunk == null || !chunk.hasRemaining()) {
      if (chunk != null) {
        chunk.release();
      }
      chunk = null;
      Content.Chunk next = arrived ? null : in.read();
      if (next == null) {
        return null;
      } else if (Content.Chunk.isFailure(next)) {
        throw next.getFailure() instanceof TimeoutException
            ? tooSlow()
            : new HttpException(
                Problem.of(400).withDetail("The body did not arrive whole."), next.getFailure());
      }
      chunk = next;
      lag = Math.max(lag - next.remaining() * NANOS_PER_BYTE, 0);
      if (next.isLast()) {
        arrived = true;
        giveBackThread();
      }
    }
    return chunk.getByteBuffer();
  }

  private long startWaiting() {
    long allowed = MILLISECONDS.toNanos(clock.timeout());
    if (allowed > 0 && lag >= allowed) {
      // A handler that streams may mean to take a slow feed, and may while that harms nobody.
      if (buffering || threads.areAllTaken()) {
        throw tooSlow();
      }
      lag = allowed;
    }
    clock.startWaiting();
    return System.nanoTime();
  }

  private void stopWaiting(long since) {
    clock.stopWaiting();
    lag += System.nanoTime() - since;
  }

  private static HttpException tooSlow() {
    return new HttpException(408, "The body stalled, or came slower than 500 bytes a second.");
  }

  private static HttpException busy() {
    return new HttpException(503, "The server has no room for this body now; try again later.");
  }

  @Override
  public void hold(long bytes) {
    buffering = true;
    CompletableFuture<Boolean> room = share.growTo(bytes);
    if (!((room.isDone() || takeThread(true)) && room.join())) {
      HttpException refusal = busy();
      failure = refusal;
      share.release();
      throw refusal;
    }
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    if (length == 0) {
      return 0;
    }
    ByteBuffer bytes = collected.isEmpty() ? await() : collected.getFirst();
    if (bytes == null) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(buffer, offset, count);
    if (!bytes.hasRemaining()) {
      collected.pollFirst();
    }
    return count;
  }

  private @Nullable ByteBuffer await() throws IOException {
    HttpException earlier = failure;
    if (earlier != null) {
      throw earlier;
    }
    try {
      ByteBuffer bytes = poll();
      for (; bytes == null && !arrived; bytes = poll()) {
        if (!takeThread(true)) {
          throw busy();
        }
        long since = startWaiting();
        try (Blocker.Runnable ready = Blocker.runnable()) {
          in.demand(ready);
          ready.block();
        } finally {
          stopWaiting(since);
        }
      }
      return bytes;
    } catch (HttpException e) {
      failure = e;
      throw e;
    }
  }

  /** Whether the client has sent it all. */
  boolean hasArrived() {
    return arrived;
  }

  /** Whether it was refused for want of memory or threads. */
  boolean foundNoRoom() {
    HttpException refusal = failure;
    return refusal != null && refusal.problem().status() == 503;
  }

  private void giveBackThread() {
    if (hasThread.getAndSet(false)) {
      threads.giveBack();
    }
  }

  /** Frees its memory and its thread for others. A response that reads on takes them anew. */
  void makeRoom() {
    share.release();
    giveBackThread();
  }

  /** Ends the exchange. Jetty's buffer must not be read once it is back in the pool. */
  void finish() {
    makeRoom();
    Content.Chunk unread = chunk;
    chunk = null;
    if (unread != null) {
      unread.release();
    }
  }
}
