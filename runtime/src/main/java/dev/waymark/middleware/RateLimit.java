package dev.waymark.middleware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Limits how often each client may call, and answers 429 Too Many Requests with {@code
 * Retry-After}.
 *
 * <pre>{@code
 * class FiveAMinute extends RateLimit {
 *   FiveAMinute() {
 *     super(5, Duration.ofMinutes(1));
 *   }
 * }
 *
 * class Login {
 *   @Route(value = "/login", method = HttpMethod.POST)
 *   @Use(FiveAMinute.class)
 *   void login() {}
 * }
 * }</pre>
 *
 * <p>Each client has a token bucket that starts full and refills evenly over the period. So a
 * client may use the whole limit in one burst. All routes that use one instance share its buckets.
 * CORS preflights do not count.
 *
 * <p>By default, clients are told apart by IP address. Behind a reverse proxy, {@link
 * ForwardedHeaders} must therefore run first.
 */
public class RateLimit implements Middleware {
  private static final int MAX_KEY_LENGTH = 64;

  private final int limit;
  private final Duration period;
  private final Function<Request, String> key;
  private final RateLimitStore store;
  private final String prefix;

  /** Allows each client address 60 requests a minute. */
  public RateLimit() {
    this(60, Duration.ofMinutes(1));
  }

  /** Allows each client address this many requests in a period. */
  public RateLimit(int limit, Duration period) {
    this(builder(limit, period));
  }

  /** Takes the settings of a builder. */
  protected RateLimit(Builder builder) {
    limit = builder.limit;
    period = builder.period;
    key = builder.key;
    store = builder.store != null ? builder.store : RateLimitStore.inMemory(100_000);
    String name = builder.name != null ? builder.name : getClass().getName();
    prefix = name + ':' + limit + '/' + period + ':';
  }

  /**
   * Returns a builder for a limit of this many requests in a period.
   *
   * @throws IllegalArgumentException for a limit below 1, a rate above a million a second, or a
   *     period over a year
   */
  public static Builder builder(int limit, Duration period) {
    if (limit < 1
        || period.compareTo(Duration.ofDays(366)) > 0
        || period.compareTo(Duration.ofNanos(1000L * limit)) < 0) {
      throw new IllegalArgumentException(
          "a rate is from one request a year to a million a second, not "
              + limit
              + " in "
              + period);
    }
    return new Builder(limit, period);
  }

  /** Returns the default key: an IPv4 address, or the /64 that one IPv6 subscriber controls. */
  public static String addressKey(Request request) {
    InetAddress address = request.clientAddress();
    return address instanceof Inet6Address
        ? HexFormat.of().formatHex(address.getAddress(), 0, 8) + "/64"
        : address.getHostAddress();
  }

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    if (CorsPolicy.isPreflight(request)) {
      return next.handle(request);
    }
    String client = requireNonNull(key.apply(request), "the rate limit's key is null");
    if (client.length() > MAX_KEY_LENGTH) {
      client = Digests.of(UTF_8.encode(client));
    }
    Duration wait = store.acquire(prefix + client, limit, period);
    if (wait.isZero()) {
      return next.handle(request);
    }
    long seconds = wait.plusNanos(999_999_999).toSeconds();
    return Response.problem(429, "Try again in " + seconds + " s.")
        .withHeader("Retry-After", Long.toString(seconds));
  }

  /** Sets up a limit. */
  public static final class Builder {
    private final int limit;
    private final Duration period;
    private Function<Request, String> key = RateLimit::addressKey;
    private @Nullable RateLimitStore store;
    private @Nullable String name;

    private Builder(int limit, Duration period) {
      this.limit = limit;
      this.period = period;
    }

    /**
     * Sets the function that identifies a client, such as by user id. Do not use a value that the
     * client can choose freely, or it can evade the limit.
     */
    public Builder key(Function<Request, String> key) {
      this.key = requireNonNull(key, "key");
      return this;
    }

    /** Sets where the buckets are kept; by default in memory, for 100,000 clients. */
    public Builder store(RateLimitStore store) {
      this.store = requireNonNull(store, "store");
      return this;
    }

    /**
     * Sets the name under which the buckets are stored. By default, that is the middleware's class
     * name. Limits share their buckets if they have the same store, name and rate.
     */
    public Builder name(String name) {
      this.name = requireNonNull(name, "name");
      return this;
    }

    /** Returns the middleware. */
    public RateLimit build() {
      return new RateLimit(this);
    }
  }
}
