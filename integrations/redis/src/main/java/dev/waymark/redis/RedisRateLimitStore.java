package dev.waymark.redis;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.HttpException;
import dev.waymark.middleware.RateLimit;
import dev.waymark.middleware.RateLimitStore;
import io.lettuce.core.RedisCommandInterruptedException;
import io.lettuce.core.RedisException;
import io.lettuce.core.RedisURI;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Shares a {@link RateLimit} among servers, by keeping its buckets in Redis 5 or later.
 *
 * <pre>{@code
 * RedisRateLimitStore store = RedisRateLimitStore.connect("redis://localhost:6379");
 * Router.builder().use(RateLimit.builder(100, Duration.ofMinutes(1)).store(store).build());
 * }</pre>
 *
 * <p>Each request runs one atomic script, which uses the clock of Redis. A key expires once its
 * bucket is full again. Close the store when the application stops.
 *
 * <p>Redis counts as down after one failure or timeout, or if it cannot be reached at the start.
 * The store then logs a warning, and treats requests as {@link WhenDown} says. A background thread
 * tries Redis again each second.
 */
public final class RedisRateLimitStore implements RateLimitStore, AutoCloseable {
  /** What becomes of requests while Redis is down. */
  public enum WhenDown {
    /** Each machine holds the limit by itself, in memory. This is the default. */
    LIMIT_LOCALLY,
    /** All go on. */
    ALLOW,
    /** All get a 503. */
    REFUSE
  }

  private static final System.Logger LOG = System.getLogger("dev.waymark.redis");

  private final AtomicBoolean down = new AtomicBoolean();
  private final RateLimitStore local = RateLimitStore.inMemory(100_000);
  private final ScheduledExecutorService probes =
      Executors.newSingleThreadScheduledExecutor(RedisRateLimitStore::daemon);
  private final BucketScript script;
  private final String keyPrefix;
  private final WhenDown whenDown;

  private RedisRateLimitStore(Builder builder) {
    script = new BucketScript(builder.uri, builder.timeout);
    keyPrefix = builder.keyPrefix;
    whenDown = builder.whenDown;
  }

  /** Connects with the default settings; see {@link #builder}. */
  public static RedisRateLimitStore connect(String uri) {
    return builder(uri).connect();
  }

  /**
   * Starts to set up a store.
   *
   * @param uri such as {@code redis://localhost:6379}, or {@code rediss://:password@host} for TLS
   * @throws IllegalArgumentException if it is no Redis URI
   */
  public static Builder builder(String uri) {
    if (uri.matches("(?is)rediss?-sentinel:.*")) {
      throw new IllegalArgumentException("Sentinel is not supported; write redis://host:port");
    }
    try {
      return new Builder(RedisURI.create(uri));
    } catch (IllegalArgumentException e) {
      // The cause is left out, since its message repeats the password.
      throw new IllegalArgumentException("not a Redis URI; write redis://host:port");
    }
  }

  /** Whether requests are being counted in Redis, for a health check. */
  public boolean isUp() {
    return !down.get();
  }

  @Override
  public Duration acquire(String key, int limit, Duration period) {
    if (isUp()) {
      try {
        return script.run(keyPrefix + key, limit, period);
      } catch (RedisCommandInterruptedException e) {
        // That tells of this thread, and nothing of Redis.
        throw e;
      } catch (RedisException e) {
        wentDown(e);
      }
    }
    return switch (whenDown) {
      case LIMIT_LOCALLY -> local.acquire(key, limit, period);
      case ALLOW -> Duration.ZERO;
      case REFUSE -> throw new HttpException(503, "The rate limit cannot be checked just now.");
    };
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
  private void start() {
    try {
      script.connect();
    } catch (RedisException e) {
      wentDown(e);
    }
    probes.scheduleWithFixedDelay(this::probe, 1, 1, TimeUnit.SECONDS);
  }

  private void wentDown(RuntimeException cause) {
    if (down.compareAndSet(false, true)) {
      LOG.log(Level.WARNING, "Redis is down; until it is back, " + whenDown + " applies", cause);
    }
  }

  /** While Redis is up, this keeps it from dropping the connection as idle. */
  private void probe() {
    boolean wasDown = down.get();
    try {
      if (wasDown) {
        script.connect();
      }
      // A Redis that is full, or a replica, takes connections and yet refuses the script.
      script.run(keyPrefix + "probe", 1000, Duration.ofMillis(1));
      if (wasDown && !probes.isShutdown()) {
        down.set(false);
        LOG.log(Level.INFO, "Redis is back");
      }
    } catch (RuntimeException e) {
      wentDown(e);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "waymark-redis");
    thread.setDaemon(true);
    return thread;
  }

  /** Disconnects. Later requests are treated as if Redis were down. */
  @Override
  public void close() {
    down.set(true);
    probes.shutdownNow();
    script.close();
  }

  /** Sets up a store. */
  public static final class Builder {
    private final RedisURI uri;
    private String keyPrefix = "waymark:rate:";
    private Duration timeout = Duration.ofMillis(500);
    private WhenDown whenDown = WhenDown.LIMIT_LOCALLY;

    private Builder(RedisURI uri) {
      this.uri = uri;
    }

    /** Sets the start of each key, {@code waymark:rate:} by default, to keep applications apart. */
    public Builder keyPrefix(String keyPrefix) {
      this.keyPrefix = requireNonNull(keyPrefix, "keyPrefix");
      return this;
    }

    /** Sets how long a request waits for Redis; half a second by default. */
    public Builder timeout(Duration timeout) {
      if (timeout.isNegative() || timeout.isZero()) {
        throw new IllegalArgumentException("the timeout must be positive, not " + timeout);
      }
      this.timeout = timeout;
      return this;
    }

    /** Sets what becomes of requests while Redis is down. */
    public Builder whenDown(WhenDown whenDown) {
      this.whenDown = requireNonNull(whenDown, "whenDown");
      return this;
    }

    /** Returns the store, even if Redis cannot be reached yet. */
    public RedisRateLimitStore connect() {
      RedisRateLimitStore store = new RedisRateLimitStore(this);
      store.start();
      return store;
    }
  }
}
