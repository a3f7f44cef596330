package dev.waymark.middleware;

import java.time.Duration;

/** Keeps the buckets of a {@link RateLimit}. It is called from many threads at once. */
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
   * Returns a store that, past this many keys, forgets the one that it has not seen for longest.
   */
  static RateLimitStore inMemory(int maxKeys) {
    return new MemoryBuckets(maxKeys, System::nanoTime);
  }
}
