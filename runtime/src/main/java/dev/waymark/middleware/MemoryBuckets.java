package dev.waymark.middleware;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** Buckets in memory. All that one needs to remember is the time at which it is full again. */
final class MemoryBuckets implements RateLimitStore {
  private final Map<String, Long> fullAt = new LinkedHashMap<>(16, 0.75f, true);
  private final int maxKeys;
  private final LongSupplier nanoTime;

  MemoryBuckets(int maxKeys, LongSupplier nanoTime) {
    if (maxKeys < 1) {
      throw new IllegalArgumentException("a store holds at least one key, not " + maxKeys);
    }
    this.maxKeys = maxKeys;
    this.nanoTime = nanoTime;
  }

  @Override
  public synchronized Duration acquire(String key, int limit, Duration period) {
    long now = nanoTime.getAsLong();
    long cost = period.toNanos() / limit;
    long debt = Math.max(fullAt.getOrDefault(key, now) - now, 0) + cost;
    if (debt > cost * limit) {
      return Duration.ofNanos(debt - cost * limit);
    }
    fullAt.put(key, now + debt);
    if (fullAt.size() > maxKeys) {
      fullAt.remove(fullAt.keySet().iterator().next());
    }
    return Duration.ZERO;
  }
}
