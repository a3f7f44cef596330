package dev.waymark.http;

import java.time.Duration;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An immutable {@code Cache-Control} value; see {@link Response#withCacheControl}. */
@SuppressWarnings("exports")
public final class CacheControl {
  private final String text;

  private CacheControl(String text) {
    this.text = text;
  }

  /** No cache may keep the response. */
  public static CacheControl noStore() {
    return new CacheControl("no-store");
  }

  /** A cache may keep the response, but must ask before each use whether it has changed. */
  public static CacheControl noCache() {
    return new CacheControl("no-cache");
  }

  /** Any cache, shared ones too, may use the response for this long. */
  public static CacheControl publicFor(Duration maxAge) {
    return new CacheControl("public").and("max-age", maxAge);
  }

  /** Only the user's own browser may use the response, and for this long. */
  public static CacheControl privateFor(Duration maxAge) {
    return new CacheControl("private").and("max-age", maxAge);
  }

  /** Adds that the content at this URL never changes, so that even a reload need not ask. */
  public CacheControl immutable() {
    return and("immutable");
  }

  /** Adds that a stale copy must not be used, even if the server cannot be reached. */
  public CacheControl mustRevalidate() {
    return and("must-revalidate");
  }

  /** Adds that nothing on the way may change the body, which includes compressing it. */
  public CacheControl noTransform() {
    return and("no-transform");
  }

  /** Adds another lifetime for shared caches. */
  public CacheControl withSharedMaxAge(Duration maxAge) {
    return and("s-maxage", maxAge);
  }

  /** Adds for how long a stale copy may be used while a fresh one is fetched. */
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
