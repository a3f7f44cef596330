package dev.waymark.http;

import dev.waymark.codec.Codec;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.HttpDates;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Quoting;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A cookie to send to the browser, as a {@code Set-Cookie} header. Immutable.
 *
 * <pre>{@code
 * Response.noContent()
 *     .withCookie(SetCookie.of("theme", "dark").withMaxAge(Duration.ofDays(365)))
 *     .withCookie(SetCookie.clearing("cart"));
 * }</pre>
 *
 * <p>By default, a cookie has {@code Path=/}, {@code HttpOnly} and {@code SameSite=Lax}, and lasts
 * for the browser's session. Its value is percent-encoded, so {@link Request#cookie} reads any text
 * back. For a value that the client must not change, use {@link SignedCookie}.
 *
 * <p>Each method throws an {@code IllegalArgumentException} for a cookie that browsers would drop.
 *
 * <p>{@code Secure} is added wherever browsers demand it: for {@code SameSite=None}, for a
 * partitioned cookie, and for a name that starts with {@code __Secure-}, {@code __Host-} or {@code
 * __Http-}.
 */
public final class SetCookie {
  /** Which requests from other sites carry a cookie. */
  public enum SameSite {
    /** None. */
    STRICT,
    /** Only those that follow a link. */
    LAX,
    /** All. */
    NONE
  }

  private static final int MAX_BYTES = 4096;
  private static final int MAX_ATTRIBUTE_BYTES = 1024;
  private static final boolean[] VALUE = Ascii.alphanumericAnd("!#$&'()*-./:=?@^_`|~");
  private static final boolean[] PATH = Ascii.alphanumericAnd("-._~:@!$&'()*+,=/%");
  private static final boolean[] DOMAIN = Ascii.alphanumericAnd("-._");

  private final String name;
  private final String value;

  /** By name; a flag has the empty text. */
  private final Map<String, String> attributes;

  private SetCookie(String name, String value, Map<String, String> attributes) {
    this.name = name;
    this.value = value;
    this.attributes = attributes;
  }

  /** Returns a cookie whose name is a token, and whose value is any text that fits in 4 KiB. */
  public static SetCookie of(String name, String value) {
    if (!Ascii.isToken(name)) {
      throw new IllegalArgumentException("not a cookie name: " + Quoting.brief(name));
    }
    String encoded = Percent.encode(value, VALUE);
    int size = name.length() + encoded.length();
    if (size > MAX_BYTES) {
      throw new IllegalArgumentException(
          "cookie " + name + " takes " + size + " bytes, and browsers keep at most " + MAX_BYTES);
    }
    return new SetCookie(name, encoded, Map.of("Path", "/", "HttpOnly", "", "SameSite", "Lax"));
  }

  /** Returns a cookie with a typed value, for {@link Request#cookie(String, Codec)} to read. */
  public static <T> SetCookie of(String name, T value, Codec<T> codec) {
    String text = codec.format(value);
    if (codec.isAbsent(text)) {
      throw new IllegalArgumentException("the value of cookie " + name + " would read as absent");
    }
    return of(name, text);
  }

  /**
   * Returns a cookie that deletes the browser's cookie of this name. Give it the same path and
   * domain as that cookie has.
   */
  public static SetCookie clearing(String name) {
    return of(name, "").withMaxAge(Duration.ZERO).withExpires(Instant.EPOCH);
  }

  /**
   * Returns a copy that the browser sends only to this percent-encoded path, and to the paths below
   * it.
   */
  public SetCookie withPath(String path) {
    if (!path.startsWith("/") || !fits(path, PATH)) {
      throw new IllegalArgumentException(
          "a cookie's path is encoded, starts with a slash and has no semicolon: "
              + Quoting.brief(path));
    }
    refuseForHostCookie(!path.equals("/"), "a path other than /");
    return with("Path", path);
  }

  /**
   * Returns a copy that the browser sends to this ASCII domain and its subdomains. By default, only
   * the host that set a cookie gets it.
   */
  public SetCookie withDomain(String domain) {
    if (!fits(domain, DOMAIN)) {
      throw new IllegalArgumentException(
          "a cookie's domain is an ASCII host name with no port: " + Quoting.brief(domain));
    }
    refuseForHostCookie(true, "a domain");
    return with("Domain", domain);
  }

  /** Returns this cookie with a lifetime, which is rounded up to whole seconds. */
  public SetCookie withMaxAge(Duration maxAge) {
    if (maxAge.isNegative()) {
      throw new IllegalArgumentException("a cookie's max age cannot be negative: " + maxAge);
    }
    return with("Max-Age", Long.toString(maxAge.plusNanos(999_999_999).toSeconds()));
  }

  /**
   * Returns a copy that expires at this time, by the client's clock. If a max age is set too, the
   * max age wins.
   */
  public SetCookie withExpires(Instant expires) {
    return with("Expires", HttpDates.format(expires));
  }

  /**
   * Returns a copy with or without {@code Secure}, which makes the browser send the cookie only
   * over HTTPS.
   */
  public SetCookie withSecure(boolean secure) {
    return with("Secure", secure ? "" : null);
  }

  /** Returns a copy with or without {@code HttpOnly}, which hides the cookie from JavaScript. */
  public SetCookie withHttpOnly(boolean httpOnly) {
    if (!httpOnly
        && (Ascii.matchesAt(name, 0, "__Http-") || Ascii.matchesAt(name, 0, "__Host-Http-"))) {
      throw new IllegalArgumentException("browsers drop cookie " + name + " without HttpOnly");
    }
    return with("HttpOnly", httpOnly ? "" : null);
  }

  /**
   * Returns a copy with another {@code SameSite}, which says whether requests from other sites
   * carry the cookie.
   */
  public SetCookie withSameSite(SameSite sameSite) {
    String word = sameSite.name();
    return with("SameSite", word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT));
  }

  /**
   * Returns a copy with or without {@code Partitioned} (CHIPS). The browser then keeps a separate
   * cookie for each top-level site that embeds yours.
   */
  public SetCookie withPartitioned(boolean partitioned) {
    return with("Partitioned", partitioned ? "" : null);
  }

  private SetCookie with(String attribute, @Nullable String text) {
    Map<String, String> changed = new HashMap<>(attributes);
    if (text == null) {
      changed.remove(attribute);
    } else {
      changed.put(attribute, text);
    }
    return new SetCookie(name, value, changed);
  }

  private void refuseForHostCookie(boolean present, String what) {
    if (present && Ascii.matchesAt(name, 0, "__Host-")) {
      throw new IllegalArgumentException("browsers drop a __Host- cookie with " + what);
    }
  }

  private static boolean fits(String text, boolean[] allowed) {
    return !text.isEmpty()
        && text.length() <= MAX_ATTRIBUTE_BYTES
        && text.chars().allMatch(c -> c < 128 && allowed[c]);
  }

  String header() {
    boolean needsSecure =
        Ascii.matchesAt(name, 0, "__Host-")
            || Ascii.matchesAt(name, 0, "__Secure-")
            || Ascii.matchesAt(name, 0, "__Http-")
            || "None".equals(attributes.get("SameSite"))
            || attributes.containsKey("Partitioned");
    StringBuilder header = new StringBuilder(name).append('=').append(value);
    new TreeMap<>(needsSecure ? withSecure(true).attributes : attributes)
        .forEach(
            (attribute, text) ->
                header.append("; ").append(attribute).append(text.isEmpty() ? "" : "=" + text));
    return header.toString();
  }

  /** Names the cookie. Its value is left out, since it may be a secret. */
  @Override
  public String toString() {
    return "SetCookie[" + name + "]";
  }
}
