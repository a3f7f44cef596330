package dev.waymark.uri;

import static java.util.Objects.requireNonNull;

import dev.waymark.internal.Quoting;
import dev.waymark.text.TextFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Uri} from its parts, with the right percent-encoding for each.
 *
 * <pre>{@code
 * Uri uri =
 *     Uri.builder().scheme("https").host("shop.test")
 *         .addSegment("a/b")
 *         .addParameter("q", "1+1").build();
 * // https://shop.test/a%2Fb?q=1%2B1
 * }</pre>
 *
 * <p>Each method encodes its input, so a value cannot spill into another component. A method with
 * {@code encoded} in its name takes encoded text, and validates it instead. Passing null removes a
 * component.
 *
 * <p>A method throws an {@link IllegalArgumentException} for text that it cannot write. A builder
 * is not thread-safe.
 */
@SuppressWarnings("exports")
public final class UriBuilder {
  private UriEncoding encoding = UriEncoding.DEFAULT;
  private @Nullable String scheme;
  private @Nullable String user;
  private @Nullable String password;
  private @Nullable String host;
  private @Nullable String port;
  private StringBuilder path = new StringBuilder();
  private @Nullable StringBuilder query;
  private @Nullable String fragment;

  UriBuilder() {}

  /** Sets how the calls that follow escape their input. A host is always escaped by default. */
  public UriBuilder encoding(UriEncoding encoding) {
    this.encoding = requireNonNull(encoding, "encoding");
    return this;
  }

  /** Sets the scheme, which has no escapes and so must be valid as it is. */
  public UriBuilder scheme(@Nullable String scheme) {
    if (scheme != null && !UriParser.isScheme(scheme)) {
      throw UriParser.invalidScheme(scheme);
    }
    this.scheme = scheme;
    return this;
  }

  /** Sets the user, the password, the host and the port at once. */
  public UriBuilder authority(@Nullable Authority authority) {
    user = authority == null ? null : authority.encodedUser().orElse(null);
    password = authority == null ? null : authority.encodedPassword().orElse(null);
    host = authority == null ? null : authority.encodedHost();
    port = authority == null ? null : authority.encodedPort().orElse(null);
    return this;
  }

  /** Sets the user. Removing it removes the password too. */
  public UriBuilder user(@Nullable String user) {
    this.user = user == null ? null : encoding.encode(UriComponent.USER, user);
    return user == null ? password(null) : this;
  }

  /** Sets the password. If there is no user, the user is empty. */
  public UriBuilder password(@Nullable String password) {
    this.password = password == null ? null : encoding.encode(UriComponent.PASSWORD, password);
    return this;
  }

  /** Sets a name, which is escaped, or an address. Text with a colon must be an IPv6 address. */
  public UriBuilder host(String host) {
    boolean literal = host.startsWith("[") || host.contains(":");
    return host(
        Host.parse(
            literal ? host : UriEncoding.DEFAULT.encode(host, Chars.SUB_DELIMITERS, "", false)));
  }

  /** Sets the host. */
  public UriBuilder host(Host host) {
    this.host = host.toString();
    return this;
  }

  /** Sets the port, from 0 to 65535. */
  public UriBuilder port(int port) {
    if (port < 0 || port > 65535) {
      throw new IllegalArgumentException("a port is from 0 to 65535, not " + port);
    }
    this.port = Integer.toString(port);
    return this;
  }

  /** Removes the port. */
  public UriBuilder noPort() {
    port = null;
    return this;
  }

  /**
   * Sets the path. Its slashes separate segments and its dot segments count, so give outside text
   * to {@link #addSegment(String)} instead.
   */
  public UriBuilder path(String path) {
    return encodedPath(encoding.encode(path, ":@/", "?;", false));
  }

  /** Sets a path that is already escaped. */
  public UriBuilder encodedPath(String path) {
    this.path = new StringBuilder(UriParser.checked(path, Chars.PATH, UriComponent.PATH));
    return this;
  }

  /**
   * Sets the path to a slash before each of these segments. None may be {@code .} or {@code ..}.
   */
  public UriBuilder segments(List<String> segments) {
    StringBuilder joined = new StringBuilder();
    for (String segment : segments) {
      joined.append('/').append(encodeSegment(segment));
    }
    path = joined;
    return this;
  }

  /**
   * Appends one path segment, and encodes any slash in it. A slash goes before it, unless the path
   * ends in one.
   *
   * @throws IllegalArgumentException if the segment is empty, {@code .} or {@code ..}
   */
  public UriBuilder addSegment(String segment) {
    if (segment.isEmpty()) {
      throw new IllegalArgumentException(
          "a segment cannot be empty; for a trailing slash, use path(...) or segments(...)");
    }
    String encoded = encodeSegment(segment);
    if (path.isEmpty() || path.charAt(path.length() - 1) != '/') {
      path.append('/');
    }
    path.append(encoded);
    return this;
  }

  /** Appends a segment that a codec writes. */
  public <T> UriBuilder addSegment(T value, TextFormat<T> format) {
    return addSegment(format.format(value));
  }

  private String encodeSegment(String segment) {
    String encoded = encoding.encode(UriComponent.PATH, segment);
    if (UriPaths.dots(encoded) > 0) {
      throw new IllegalArgumentException(
          "the segment " + Quoting.brief(segment) + " would be read as a step in the path");
    }
    return encoded;
  }

  /** Appends a matrix parameter to the last segment. */
  public UriBuilder addMatrixParameter(String name, String value) {
    Parameters pair = Parameters.split("", true, encoding).withAdded(name, value);
    path.append(';').append(pair);
    return this;
  }

  /**
   * Replaces the matrix parameters of a segment.
   *
   * @throws IndexOutOfBoundsException if the path has no such segment
   */
  public UriBuilder matrixParameters(int index, Parameters parameters) {
    String old = path.toString();
    List<String> segments = UriPaths.segments(old);
    segments.set(index, UriPaths.withMatrix(segments.get(index), parameters));
    return encodedPath((old.startsWith("/") ? "/" : "") + String.join("/", segments));
  }

  /**
   * Sets the whole query. Its {@code &}, {@code =} and {@code +} stay as they are, so give outside
   * text to {@link #addParameter(String, String)} instead.
   */
  public UriBuilder query(@Nullable String query) {
    return encodedQuery(query == null ? null : encoding.encode(query, ":@/?&=+", "", false));
  }

  /** Sets a query that is already escaped. */
  public UriBuilder encodedQuery(@Nullable String query) {
    this.query =
        query == null
            ? null
            : new StringBuilder(UriParser.checked(query, Chars.QUERY, UriComponent.QUERY));
    return this;
  }

  /** Sets the query to these pairs, which keep their bytes, or removes it if there are none. */
  public UriBuilder parameters(Parameters parameters) {
    Parameters admitted = Parameters.split(parameters.join(false), false, encoding);
    return encodedQuery(admitted.isEmpty() ? null : admitted.toString());
  }

  /** Appends a pair to the query. */
  public UriBuilder addParameter(Parameter parameter) {
    Parameters pair = Parameters.split("", false, encoding).withAdded(parameter);
    if (!pair.isEmpty()) {
      query = query == null || query.isEmpty() ? new StringBuilder() : query.append('&');
      query.append(pair);
    }
    return this;
  }

  /** Appends a name and a value to the query. */
  public UriBuilder addParameter(String name, String value) {
    return addParameter(Parameter.of(name, value));
  }

  /** Appends a name and a value that a codec writes. */
  public <T> UriBuilder addParameter(String name, T value, TextFormat<T> format) {
    return addParameter(name, format.format(value));
  }

  /** Sets the fragment. */
  public UriBuilder fragment(@Nullable String fragment) {
    this.fragment = fragment == null ? null : encoding.encode(UriComponent.FRAGMENT, fragment);
    return this;
  }

  /** Sets a fragment that a codec writes. */
  public <T> UriBuilder fragment(T value, TextFormat<T> format) {
    return fragment(format.format(value));
  }

  /** Sets a fragment that is already escaped. */
  public UriBuilder encodedFragment(@Nullable String fragment) {
    this.fragment =
        fragment == null ? null : UriParser.checked(fragment, Chars.QUERY, UriComponent.FRAGMENT);
    return this;
  }

  /**
   * Returns the URI. A path that would be misread gets a prefix: {@code /} after an authority,
   * {@code /.} if it would look like an authority, {@code ./} if it would look like a scheme.
   *
   * @throws IllegalStateException if there is a user, a password or a port, but no host
   */
  public Uri build() {
    StringBuilder out = new StringBuilder();
    if (scheme != null) {
      out.append(scheme).append(':');
    }
    if (host != null) {
      out.append("//");
      if (user != null || password != null) {
        out.append(user == null ? "" : user).append(password == null ? "" : ":" + password);
        out.append('@');
      }
      out.append(host).append(port == null ? "" : ":" + port);
    } else if (user != null || password != null || port != null) {
      throw new IllegalStateException("a user, a password or a port needs a host");
    }
    out.append(UriPaths.guarded(path.toString(), scheme != null, host != null));
    if (query != null) {
      out.append('?').append(query);
    }
    if (fragment != null) {
      out.append('#').append(fragment);
    }
    return UriParser.parse(out.toString());
  }
}
