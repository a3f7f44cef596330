package dev.waymark.client.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs users' callbacks, which may block, away from the threads that do I/O and keep time. */
public final class Threads {
  public static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "waymark-client");
            thread.setDaemon(true);
            return thread;
          });

  private Threads() {}

  /** Returns a future that completes after a while. No thread waits for it. */
  public static CompletableFuture<Void> after(Duration delay) {
    return CompletableFuture.runAsync(
        () -> {}, CompletableFuture.delayedExecutor(nanos(delay), TimeUnit.NANOSECONDS, POOL));
  }

  /** Unlike {@link Duration#toNanos()}, takes a duration that stands for "for ever". */
  public static long nanos(Duration duration) {
    return TimeUnit.NANOSECONDS.convert(duration);
  }
}
