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
 * An immutable cookie to set; see {@link Response#withCookie}. It starts with {@code Path=/},
 * {@code HttpOnly} and {@code SameSite=Lax}, and lasts for the browser's session. Its value is
 * percent-encoded, so {@link Request#cookie} reads any text back.
 *
 * <p>A cookie that browsers would silently drop is refused with an {@link
 * IllegalArgumentException}. Where they demand {@code Secure} it is always written: for {@code
 * SameSite=None}, for a partitioned cookie, and for names that start with {@code __Secure-}, {@code
 * __Host-} or {@code __Http-}.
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
   * Returns what removes a cookie. Give it the path and the domain that the cookie was set with.
   */
  public static SetCookie clearing(String name) {
    return of(name, "").withMaxAge(Duration.ZERO).withExpires(Instant.EPOCH);
  }

  /** Returns this cookie for an encoded path and all below it. */
  public SetCookie withPath(String path) {
    if (!path.startsWith("/") || !fits(path, PATH)) {
      throw new IllegalArgumentException(
          "a cookie's path is encoded, starts with a slash and has no semicolon: "
              + Quoting.brief(path));
    }
    refuseForHostCookie(!path.equals("/"), "a path other than /");
    return with("Path", path);
  }

  /** Returns this cookie for an ASCII domain and its subdomains, not only for the one host. */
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

  /** Returns this cookie with an end, by the client's clock. A max age outranks it. */
  public SetCookie withExpires(Instant expires) {
    return with("Expires", HttpDates.format(expires));
  }

  /** Returns this cookie, sent over HTTPS alone or not. */
  public SetCookie withSecure(boolean secure) {
    return with("Secure", secure ? "" : null);
  }

  /** Returns this cookie, hidden from scripts or not. */
  public SetCookie withHttpOnly(boolean httpOnly) {
    if (!httpOnly
        && (Ascii.matchesAt(name, 0, "__Http-") || Ascii.matchesAt(name, 0, "__Host-Http-"))) {
      throw new IllegalArgumentException("browsers drop cookie " + name + " without HttpOnly");
    }
    return with("HttpOnly", httpOnly ? "" : null);
  }

  /** Returns this cookie with another rule for requests from other sites. */
  public SetCookie withSameSite(SameSite sameSite) {
    String word = sameSite.name();
    return with("SameSite", word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT));
  }

  /** Returns this cookie, kept apart for each top-level site that embeds this one or not. */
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
