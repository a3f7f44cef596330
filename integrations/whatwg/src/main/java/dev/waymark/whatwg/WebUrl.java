package dev.waymark.whatwg;

import static java.util.Objects.requireNonNull;

import dev.waymark.uri.Host;
import dev.waymark.uri.Parameter;
import dev.waymark.uri.Parameters;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parses a URL exactly as browsers do, by the <a href="https://url.spec.whatwg.org/">WHATWG URL
 * Standard</a>. Use it to check where untrusted text would take a browser, as against an open
 * redirect.
 *
 * <pre>{@code
 * WebUrl site = WebUrl.parse("https://shop.test/");
 * WebUrl next = WebUrl.parse("/\\other.test", site); // https://other.test/
 * next.isSameOrigin(site);                           // false
 * }</pre>
 *
 * <p>The getters have the same names and values as those of JavaScript's {@code URL}. They return
 * percent-encoded ASCII, or "" for a part that is absent.
 *
 * <p>A {@code WebUrl} is immutable and always absolute. Two are equal if their {@link #href} is.
 */
@SuppressWarnings("exports")
public final class WebUrl {
  private final String href;

  final Scheme scheme;

  // The scheme ends after its colon. The host's offsets are -1 if there is none, not even an empty
  // one. The query starts at the end of the path, and the fragment at the end of the query.
  final int schemeEnd;
  final int hostStart;
  final int hostEnd;
  final int pathStart;
  final int pathEnd;
  final int queryEnd;

  WebUrl(
      String href,
      Scheme scheme,
      int schemeEnd,
      int hostStart,
      int hostEnd,
      int pathStart,
      int pathEnd,
      int queryEnd) {
    this.href = href;
    this.scheme = scheme;
    this.schemeEnd = schemeEnd;
    this.hostStart = hostStart;
    this.hostEnd = hostEnd;
    this.pathStart = pathStart;
    this.pathEnd = pathEnd;
    this.queryEnd = queryEnd;
  }

  /**
   * Reads an absolute URL, as {@code new URL(text)} does.
   *
   * @throws IllegalArgumentException if browsers refuse the text. The message says why, and does
   *     not quote the text.
   */
  public static WebUrl parse(String text) {
    return UrlParser.parse(text, null);
  }

  /**
   * Reads a URL that may be relative, as a browser reads a link on the page at {@code base}.
   *
   * @throws IllegalArgumentException if browsers refuse the text. The message says why, and does
   *     not quote the text.
   */
  public static WebUrl parse(String text, WebUrl base) {
    return UrlParser.parse(text, requireNonNull(base, "base"));
  }

  /** As {@link #parse(String)}, but empty where that throws. */
  public static Optional<WebUrl> tryParse(String text) {
    return attempt(text, null);
  }

  /** As {@link #parse(String, WebUrl)}, but empty where that throws. */
  public static Optional<WebUrl> tryParse(String text, WebUrl base) {
    return attempt(text, requireNonNull(base, "base"));
  }

  private static Optional<WebUrl> attempt(String text, @Nullable WebUrl base) {
    try {
      return Optional.of(UrlParser.parse(text, base));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Converts a URI to the URL with the same host. An international name becomes its Punycode.
   *
   * @throws IllegalArgumentException if browsers refuse the URI, or find another host in it than
   *     RFC 3986 does, as in {@code http:///other.test} and {@code http://0x7f.1}
   */
  public static WebUrl from(Uri uri) {
    WebUrl url = parse(uri.toString());
    Optional<Host> given = uri.host().filter(host -> !host.toString().isEmpty());
    Optional<Host> found = url.typedHost();
    boolean sameName =
        given.orElse(null) instanceof Host.Name name
            && (found.isPresent()
                ? found.get() instanceof Host.Name
                : name.equals(Host.parse("localhost")));
    if (!sameName && !given.equals(found)) {
      throw new IllegalArgumentException(
          "the URI has " + describe(given) + ", but a browser finds " + describe(found) + " in it");
    }
    return url;
  }

  private static String describe(Optional<Host> host) {
    return host.map(present -> "the host " + present).orElse("no host");
  }

  /**
   * Returns the URI with the same host. What browsers leave raw and RFC 3986 forbids, such as
   * {@code |} or a stray {@code %}, is percent-encoded.
   */
  public Uri toUri() {
    return Uri.parseLenient(
        hostStart < 0 ? href : href.substring(0, hostStart) + uriHost() + href.substring(hostEnd));
  }

  /** A browser allows a few characters in a host, such as braces, that a URI has to escape. */
  private String uriHost() {
    String host = hostname();
    if (UriRule.HOST.matches(host)) {
      return host;
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < host.length(); i++) {
      char c = host.charAt(i);
      if (Percent.escapeAt(host, i) >= 0 || UriRule.REGISTERED_NAME.matches(String.valueOf(c))) {
        escaped.append(c);
      } else {
        Percent.encode(c, escaped);
      }
    }
    return escaped.toString();
  }

  /** Returns the whole URL, password included. Parsing it gives an equal URL. */
  public String href() {
    return href;
  }

  /**
   * Returns the scheme, host and port as an {@code Origin} header has them: {@code
   * https://shop.test:8443}. For an opaque origin, such as that of a {@code data:}, {@code file:}
   * or {@code javascript:} URL, it is the text {@code null}; so compare with {@link #isSameOrigin}.
   */
  public String origin() {
    return tupleOrigin().orElse("null");
  }

  /**
   * Whether both URLs have the same scheme, host and port. It is always false for an opaque origin,
   * such as that of a {@code data:} URL.
   */
  public boolean isSameOrigin(WebUrl other) {
    Optional<String> origin = tupleOrigin();
    return origin.isPresent() && origin.equals(other.tupleOrigin());
  }

  private Optional<String> tupleOrigin() {
    if (href.startsWith("blob:")) {
      return tryParse(pathname())
          .filter(inner -> inner.scheme == Scheme.HTTP || inner.scheme == Scheme.HTTPS)
          .flatMap(WebUrl::tupleOrigin);
    }
    return scheme.defaultPort < 0 ? Optional.empty() : Optional.of(protocol() + "//" + host());
  }

  /** Returns the scheme in lower case, with its colon: {@code https:}. */
  public String protocol() {
    return href.substring(0, schemeEnd);
  }

  /** Returns the user name. */
  public String username() {
    String credentials = credentials();
    int colon = credentials.indexOf(':');
    return colon < 0 ? credentials : credentials.substring(0, colon);
  }

  /** Returns the password. */
  public String password() {
    String credentials = credentials();
    int colon = credentials.indexOf(':');
    return colon < 0 ? "" : credentials.substring(colon + 1);
  }

  private String credentials() {
    return hostStart > schemeEnd + 2 ? href.substring(schemeEnd + 2, hostStart - 1) : "";
  }

  /** Returns the {@link #hostname} and any {@link #port}: {@code shop.test:8443}. */
  public String host() {
    return hostStart < 0 ? "" : href.substring(hostStart, pathStart);
  }

  /** Returns the host without the port: a name in ASCII, or an address. IPv6 has its brackets. */
  public String hostname() {
    return hostStart < 0 ? "" : href.substring(hostStart, hostEnd);
  }

  /**
   * Returns the {@link #hostname}, unless that is empty, as a {@link Host.IpV4}, a {@link
   * Host.IpV6} or a {@link Host.Name}. It equals the host of {@link #toUri}.
   */
  public Optional<Host> typedHost() {
    return hostStart == hostEnd ? Optional.empty() : Optional.of(Host.parse(uriHost()));
  }

  /** Returns the digits of the port, or the empty string for the default port of the scheme. */
  public String port() {
    return hostStart < 0 || hostEnd == pathStart ? "" : href.substring(hostEnd + 1, pathStart);
  }

  /** Returns the path, which has no dot segments. */
  public String pathname() {
    return href.substring(pathStart, pathEnd);
  }

  /** Whether the path is plain text with no segments, as in {@code mailto:al@shop.test}. */
  boolean hasOpaquePath() {
    return hostStart < 0 && !href.startsWith("/", pathStart);
  }

  /** Returns the query with its {@code ?}, or the empty string if the query is empty. */
  public String search() {
    return queryEnd - pathEnd > 1 ? href.substring(pathEnd, queryEnd) : "";
  }

  /**
   * Returns the pairs of the query, decoded as {@code URLSearchParams} does it: {@code +} is a
   * space, a name alone has the empty value, and bytes that are not UTF-8 are U+FFFD.
   */
  public Parameters searchParams() {
    List<Parameter> pairs = new ArrayList<>();
    String query = href.substring(Math.min(pathEnd + 1, queryEnd), queryEnd);
    for (String pair : query.replace('+', ' ').split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] sides = pair.split("=", 2);
        String value = sides.length > 1 ? sides[1] : "";
        pairs.add(Parameter.of(Percent.decode(sides[0]), Percent.decode(value)));
      }
    }
    return Parameters.of(pairs);
  }

  /** Returns the fragment with its {@code #}, or the empty string if the fragment is empty. */
  public String hash() {
    return href.length() - queryEnd > 1 ? href.substring(queryEnd) : "";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WebUrl that && href.equals(that.href);
  }

  @Override
  public int hashCode() {
    return href.hashCode();
  }

  /** Returns the {@link #href}. */
  @Override
  public String toString() {
    return href;
  }
}
