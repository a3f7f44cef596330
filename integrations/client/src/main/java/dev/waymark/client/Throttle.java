package dev.waymark.client;

import dev.waymark.client.internal.Checks;
import dev.waymark.client.internal.Threads;
import dev.waymark.http.Response;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;

/** A token bucket that is never refused: each request books the next free slot and waits for it. */
final class Throttle implements Interceptor {
  private final long interval;
  private final long burst;
  private final LongSupplier clock;

  /** When the bucket will be full again. */
  private long full;

  Throttle(int requests, Duration period, LongSupplier clock) {
    this.interval =
        Checks.positive(period, "the period").toNanos()
            / Checks.positive(requests, "the number of requests");
    this.burst = interval * requests;
    this.clock = clock;
    this.full = clock.getAsLong();
  }

  @Override
  public CompletableFuture<Response> intercept(ClientRequest request, Chain next) {
    Duration wait = book();
    return wait.isZero()
        ? next.proceed(request)
        : Threads.after(wait).thenCompose(unused -> next.proceed(request));
  }

  /** Takes a slot, and returns how far off it is. */
  synchronized Duration book() {
    long now = clock.getAsLong();
    long backlog = Math.max(full - now, 0) + interval;
    full = now + backlog;
    return Duration.ofNanos(Math.max(backlog - burst, 0));
  }
}
