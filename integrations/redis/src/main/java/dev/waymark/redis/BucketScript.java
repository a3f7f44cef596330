package dev.waymark.redis;

import io.lettuce.core.ClientOptions;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisConnectionException;
import io.lettuce.core.RedisNoScriptException;
import io.lettuce.core.RedisURI;
import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.SocketOptions;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.sync.RedisCommands;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The script that takes one request from a bucket, and the connection that it runs on. */
final class BucketScript implements AutoCloseable {
  /**
   * The key holds the time, in microseconds, at which the bucket is full again, and expires then.
   * Such times are exact in Lua's doubles, but need a format to be written without an exponent.
   */
  private static final String SCRIPT =
      """
      local cost, capacity = tonumber(ARGV[1]), tonumber(ARGV[2])
      local time = redis.call('TIME')
      local now = time[1] * 1000000 + time[2]
      local fullAt = tonumber(redis.call('GET', KEYS[1])) or now
      local debt = math.max(fullAt - now, 0) + cost
      if debt > capacity then
        return debt - capacity
      end
      local expiry = string.format('%.0f', math.ceil(debt / 1000))
      redis.call('SET', KEYS[1], string.format('%.0f', now + debt), 'PX', expiry)
      return 0
      """;

  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);

  private final RedisClient client;
  private final Duration timeout;
  private volatile @Nullable StatefulRedisConnection<String, String> connection;
  private volatile String digest = "";

  BucketScript(RedisURI uri, Duration timeout) {
    this.timeout = timeout;
    client = RedisClient.create(RedisURI.builder(uri).withTimeout(CONNECT_TIMEOUT).build());
    // Lettuce's own reconnecting would queue commands, and replay some that have already run.
    client.setOptions(
        ClientOptions.builder()
            .autoReconnect(false)
            .socketOptions(SocketOptions.builder().connectTimeout(CONNECT_TIMEOUT).build())
            .build());
  }

  /** Replaces the connection. One thread at a time may call this. */
  void connect() {
    StatefulRedisConnection<String, String> old = connection;
    connection = null;
    if (old != null) {
      old.close();
    }
    StatefulRedisConnection<String, String> fresh = client.connect();
    fresh.setTimeout(timeout);
    digest = fresh.sync().digest(SCRIPT);
    connection = fresh;
  }

  /** Returns how long the client must wait, or throws a {@code RedisException}. */
  Duration run(String key, int limit, Duration period) {
    StatefulRedisConnection<String, String> current = connection;
    if (current == null) {
      throw new RedisConnectionException("not connected");
    }
    RedisCommands<String, String> redis = current.sync();
    long cost = period.toNanos() / 1000 / limit;
    String[] keys = {key};
    String[] values = {Long.toString(cost), Long.toString(cost * limit)};
    Long wait;
    try {
      wait = redis.evalsha(digest, ScriptOutputType.INTEGER, keys, values);
    } catch (RedisNoScriptException e) {
      wait = redis.eval(SCRIPT, ScriptOutputType.INTEGER, keys, values);
    }
    return Duration.of(wait, ChronoUnit.MICROS);
  }

  @Override
  public void close() {
    client.shutdown();
  }
}
