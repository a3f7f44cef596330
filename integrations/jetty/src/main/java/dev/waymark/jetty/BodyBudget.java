package dev.waymark.jetty;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the bytes that all buffered request bodies of a server hold. A body pays for what has
 * arrived and not for what it declares, so a client that stalls takes next to nothing.
 *
 * <p>Half-read bodies could then fill the budget and all wait for one another. So room for one
 * whole body is set aside, and the body that has waited longest gets it.
 */
final class BodyBudget {
  /** Each body may hold this much unasked, so that small requests never wait for large ones. */
  static final int FREE_BYTES = 16 * 1024;

  private static final CompletableFuture<Boolean> GRANTED = CompletableFuture.completedFuture(true);

  private final long shared;
  private final long patience;
  private final Set<Share> waiting = new LinkedHashSet<>();
  private long used;
  private @Nullable Share favoured;

  BodyBudget(long bytes, int largestBody, Duration patience) {
    this.shared = Math.max(bytes - largestBody, 0);
    this.patience = NANOSECONDS.convert(patience);
  }

  /** What one body holds. */
  final class Share {
    private volatile boolean involved;
    private long held;
    private long wanted;
    private long waited;
    private long since;
    private CompletableFuture<Boolean> answer = GRANTED;

    /**
     * Asks to hold this many bytes in all. The answer is false once the body has waited too long.
     */
    CompletableFuture<Boolean> growTo(long bytes) {
      if (bytes <= FREE_BYTES) {
        return GRANTED;
      }
      involved = true;
      CompletableFuture<Boolean> asked;
      synchronized (BodyBudget.this) {
        wanted = Math.max(held, bytes - FREE_BYTES);
        if ((wanted == held || equals(favoured) || waiting.isEmpty()) && tryGrant()) {
          return GRANTED;
        }
        since = System.nanoTime();
        asked = new CompletableFuture<>();
        answer = asked;
        waiting.add(this);
      }
      return asked
          .completeOnTimeout(false, patience - waited, NANOSECONDS)
          .whenComplete(
              (granted, failure) -> {
                if (!granted) {
                  release();
                }
              });
    }

    private boolean tryGrant() {
      if (!equals(favoured)) {
        if (used + wanted - held <= shared) {
          used += wanted - held;
        } else if (favoured == null) {
          favoured = this;
          used -= held;
        } else {
          return false;
        }
      }
      held = wanted;
      return true;
    }

    /** Gives back all that is held. The share can grow again. */
    void release() {
      if (!involved) {
        return;
      }
      List<CompletableFuture<Boolean>> granted = new ArrayList<>();
      synchronized (BodyBudget.this) {
        waiting.remove(this);
        if (equals(favoured)) {
          favoured = null;
        } else {
          used -= held;
        }
        held = 0;
        while (!waiting.isEmpty()) {
          Share next = waiting.iterator().next();
          if (!next.tryGrant()) {
            break;
          }
          waiting.remove(next);
          next.waited += System.nanoTime() - next.since;
          granted.add(next.answer);
        }
      }
      granted.forEach(each -> each.complete(true));
    }
  }
}
