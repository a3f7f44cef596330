package dev.waymark.middleware;

import java.time.Duration;

/**
 * Keeps the token buckets of a {@link RateLimit}. The default store is in memory. To share a limit
 * among servers, use the store of {@code dev.waymark:waymark-redis}, or implement this interface.
 *
 * <pre>{@code
 * RateLimit.builder(100, Duration.ofMinutes(1)).store(RateLimitStore.inMemory(1_000_000)).build();
 * }</pre>
 *
 * <p>A store is called from many threads at once.
 */
@FunctionalInterface
public interface RateLimitStore {
  /**
   * Takes one request from a key's bucket, as one atomic step. A bucket starts with {@code limit}
   * requests, and regains that many, evenly, over {@code period}. A refusal takes nothing.
   *
   * @return zero if the request may go on, or else how long it is until one may
   */
  Duration acquire(String key, int limit, Duration period);

  /**
   * Returns a store in memory for this many keys. When it is full, it evicts the least recently
   * used key.
   */
  static RateLimitStore inMemory(int maxKeys) {
    return new MemoryBuckets(maxKeys, System::nanoTime);
  }
}
