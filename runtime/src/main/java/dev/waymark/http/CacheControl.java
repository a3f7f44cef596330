package dev.waymark.http;

import java.time.Duration;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@code Cache-Control} header, which tells browsers and proxies how to cache a
 * response. Immutable.
 *
 * <pre>{@code
 * Response.text("rarely changes").withCacheControl(CacheControl.publicFor(Duration.ofHours(1)));
 * }</pre>
 *
 * <p>A method that takes a duration throws an {@code IllegalArgumentException} if it is negative.
 */
@SuppressWarnings("exports")
public final class CacheControl {
  private final String text;

  private CacheControl(String text) {
    this.text = text;
  }

  /** Returns {@code no-store}: no cache may keep the response. */
  public static CacheControl noStore() {
    return new CacheControl("no-store");
  }

  /**
   * Returns {@code no-cache}: a cache may keep the response, but must revalidate it before each
   * use.
   */
  public static CacheControl noCache() {
    return new CacheControl("no-cache");
  }

  /**
   * Returns {@code public} with a {@code max-age}: any cache, even a CDN, may use the response for
   * this long.
   */
  public static CacheControl publicFor(Duration maxAge) {
    return new CacheControl("public").and("max-age", maxAge);
  }

  /**
   * Returns {@code private} with a {@code max-age}: only the user's browser may use the response,
   * for this long.
   */
  public static CacheControl privateFor(Duration maxAge) {
    return new CacheControl("private").and("max-age", maxAge);
  }

  /**
   * Returns a copy with {@code immutable}: the content never changes, so a reload need not
   * revalidate it.
   */
  public CacheControl immutable() {
    return and("immutable");
  }

  /**
   * Returns a copy with {@code must-revalidate}: a cache must not use a stale response, even if the
   * server is down.
   */
  public CacheControl mustRevalidate() {
    return and("must-revalidate");
  }

  /**
   * Returns a copy with {@code no-transform}: proxies and the middleware {@code Gzip} must not
   * change or compress the body.
   */
  public CacheControl noTransform() {
    return and("no-transform");
  }

  /** Returns a copy with {@code s-maxage}, the lifetime in shared caches such as a CDN. */
  public CacheControl withSharedMaxAge(Duration maxAge) {
    return and("s-maxage", maxAge);
  }

  /**
   * Returns a copy with {@code stale-while-revalidate}: a cache may use a stale response for this
   * long while it fetches a fresh one.
   */
  public CacheControl withStaleWhileRevalidate(Duration time) {
    return and("stale-while-revalidate", time);
  }

  private CacheControl and(String name, Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException(name + " cannot be negative: " + time);
    }
    return and(name + '=' + time.toSeconds());
  }

  private CacheControl and(String directive) {
    StringJoiner all = new StringJoiner(", ");
    String name = directive.split("=", 2)[0];
    for (String earlier : text.split(", ", -1)) {
      if (!earlier.startsWith(name)) {
        all.add(earlier);
      }
    }
    return new CacheControl(all.add(directive).toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CacheControl that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the value of the header. */
  @Override
  public String toString() {
    return text;
  }
}
