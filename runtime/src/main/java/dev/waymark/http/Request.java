package dev.waymark.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.codec.Codec;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.Routed;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriReference;
import java.io.UnsupportedEncodingException;
import java.net.InetAddress;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request. A handler or middleware reads it, and a test builds one to call a router with no
 * server.
 *
 * <pre>{@code
 * Request post =
 *     Request.of(HttpMethod.POST, "/books?draft=true")
 *         .withHeader("Authorization", "Bearer abc")
 *         .withBody("application/json", "{\"title\": \"Emma\"}");
 *
 * Response response = router.handle(post);
 * }</pre>
 *
 * <p>A request is immutable. Each {@code with} method returns a changed copy, which middleware must
 * pass on.
 *
 * <p>A request also has a context, which is like a servlet's request attributes with types as keys.
 * Middleware adds a value with {@link #with}, and later code reads it with {@link #context}. A
 * client cannot put anything there.
 */
public final class Request {
  private static final Site LOCAL =
      new Site("http", "localhost", "", InetAddress.getLoopbackAddress());

  private static final class Site {
    final String scheme;
    final String authority;
    final String basePath;
    final InetAddress client;

    Site(String scheme, String authority, String basePath, InetAddress client) {
      this.scheme = scheme;
      this.authority = authority;
      this.basePath = basePath;
      this.client = client;
    }
  }

  /** A null value hides the earlier ones of its type. */
  private static final class Entry {
    final Class<?> type;
    final @Nullable Object value;
    final @Nullable Entry earlier;

    Entry(Class<?> type, @Nullable Object value, @Nullable Entry earlier) {
      this.type = type;
      this.value = value;
      this.earlier = earlier;
    }
  }

  private final HttpMethod method;
  private final String path;
  private final @Nullable String query;
  private final Headers headers;
  private final RequestBody body;
  private final Site site;
  private final @Nullable Entry context;

  private Request(
      HttpMethod method,
      String path,
      @Nullable String query,
      Headers headers,
      RequestBody body,
      Site site,
      @Nullable Entry context) {
    this.method = requireNonNull(method, "method");
    this.path = path;
    this.query = query;
    this.headers = requireNonNull(headers, "headers");
    this.body = requireNonNull(body, "body");
    this.site = site;
    this.context = context;
  }

  /**
   * Returns a request from the loopback address to {@code http://localhost}, with no header or
   * body.
   *
   * @param target the encoded path and query, as a client sends them
   * @throws IllegalArgumentException if it has a control character or does not start with a slash
   */
  public static Request of(HttpMethod method, String target) {
    return new Request(method, "/", null, Headers.of(), RequestBody.EMPTY, LOCAL, null)
        .withTarget(target);
  }

  /** Returns a request for a link. */
  public static Request of(HttpMethod method, UriReference target) {
    return of(method, target.toString());
  }

  /** Returns the method. */
  public HttpMethod method() {
    return method;
  }

  /**
   * Returns the path below {@link #basePath()}, still percent-encoded. Do not use it for access
   * rules, since {@code /admin} can also be sent as {@code /%61dmin}. Use {@link #template()} for
   * those.
   */
  public String encodedPath() {
    return path;
  }

  /**
   * Returns the query string, still percent-encoded and with no {@code ?}. It is "" if there is
   * none. To read a query parameter, give the handler a {@code @Param}.
   */
  public String encodedQuery() {
    return query == null ? "" : query;
  }

  /** Returns the path and the query, as they were sent. */
  public String target() {
    return query == null ? path : path + '?' + query;
  }

  /** Returns all headers. */
  public Headers headers() {
    return headers;
  }

  /**
   * Returns the value of the first header line with this name, in any case. It is empty if there is
   * none.
   */
  public Optional<String> header(String name) {
    return headers.first(name);
  }

  /**
   * Returns the value of the first cookie with this name, or empty if there is none.
   * Percent-escapes of UTF-8 are decoded.
   */
  public Optional<String> cookie(String name) {
    return Cookies.find(headers.all("Cookie"), name);
  }

  /**
   * Returns the first cookie with this name as a typed value.
   *
   * @throws HttpException 400 if the codec refuses it
   */
  public <T> Optional<T> cookie(String name, Codec<T> codec) {
    try {
      return cookie(name).filter(text -> !codec.isAbsent(text)).map(codec::parse);
    } catch (IllegalArgumentException e) {
      String detail = "The cookie " + name + " is not " + codec.expected() + ".";
      throw new HttpException(Problem.of(400).withDetail(detail), e);
    }
  }

  /**
   * Whether a page on another origin sent this request. That is so if the {@code Origin} header
   * differs from {@link #scheme()} and {@link #authority()}. These requests are not cross-origin:
   *
   * <ul>
   *   <li>one with no {@code Origin} header;
   *   <li>one from an HTTPS page to the same authority over HTTP, as behind a proxy that ends TLS;
   *   <li>one with {@code Sec-Fetch-Site: same-origin}, even if a referrer policy has made its
   *       {@code Origin} {@code null}.
   * </ul>
   */
  public boolean isCrossOrigin() {
    for (String origin : headers.all("Origin")) {
      boolean secure = Ascii.matchesAt(origin, 0, "https://");
      String own = (secure ? "https" : site.scheme) + "://" + site.authority;
      if (!Ascii.equalsIgnoreCase(own, origin)
          && !Ascii.equalsIgnoreCase(own, origin + (secure ? ":443" : ":80"))) {
        return !header("Sec-Fetch-Site").orElse("").equals("same-origin");
      }
    }
    return false;
  }

  /** Returns the media type of the body in lower case, without its parameters. */
  public Optional<String> mediaType() {
    return header("Content-Type").map(Request::withoutParameters);
  }

  private static String withoutParameters(String type) {
    int end = type.indexOf(';');
    return (end < 0 ? type : type.substring(0, end)).trim().toLowerCase(Locale.ROOT);
  }

  /** Returns the body, which may be empty. */
  public RequestBody body() {
    return body.describedBy(headers);
  }

  /**
   * Returns the client's IP address. Behind a reverse proxy, that is the proxy's address unless the
   * middleware {@code ForwardedHeaders} has run.
   */
  public InetAddress clientAddress() {
    return site.client;
  }

  /** Returns {@code http} or {@code https}. */
  public String scheme() {
    return site.scheme;
  }

  /**
   * Returns the host and any port that the client asked for, such as {@code example.com:8080}. The
   * client chooses this text, so do not trust it.
   */
  public String authority() {
    return site.authority;
  }

  /**
   * Returns the encoded path that the application is mounted at, such as a servlet context path of
   * {@code /shop}. It is "" at the root.
   */
  public String basePath() {
    return site.basePath;
  }

  /** Returns the scheme, authority and base path: the base for absolute links. */
  public Uri base() {
    return Uri.parse(site.scheme + "://" + site.authority + site.basePath);
  }

  /**
   * Returns the route that this request matches, with its path variables. It is empty if no route
   * matches. Pre-routing middleware can call it too.
   */
  public Optional<MatchedRoute> route() {
    return findContext(MatchedRoute.class);
  }

  /**
   * Returns the matched route's template, such as {@code /users/{id}}, or empty if no route
   * matches. Use it as the key for logs, metrics and access rules.
   */
  public Optional<String> template() {
    return route().map(MatchedRoute::template);
  }

  /**
   * Returns the value that earlier middleware added under exactly this type.
   *
   * @throws IllegalStateException if none did
   */
  public <T> T context(Class<T> type) {
    Object value = find(type);
    if (value == null) {
      throw new IllegalStateException(
          "no middleware added a " + type.getName() + " with request.with(type, value)");
    }
    return type.cast(value);
  }

  /** Returns the value that earlier middleware added under exactly this type, if any did. */
  public <T> Optional<T> findContext(Class<T> type) {
    return Optional.ofNullable(type.cast(find(type)));
  }

  private @Nullable Object find(Class<?> type) {
    for (Entry entry = context; entry != null; entry = entry.earlier) {
      if (entry.type == type) {
        return entry.value;
      } else if (entry.type == MatchedRoute.class && entry.value instanceof Routed routed) {
        Object setting = routed.setting(type);
        if (setting != null) {
          return setting;
        }
      }
    }
    return null;
  }

  /**
   * Returns a copy with a value in its context, for later middleware and the handler. The value
   * replaces an earlier one of the same type.
   */
  public <T> Request with(Class<T> type, T value) {
    Entry entry = new Entry(type, requireNonNull(value, "value"), context);
    return new Request(method, path, query, headers, body, site, entry);
  }

  /** Returns this request with no value of this type in its context. */
  public Request without(Class<?> type) {
    return new Request(method, path, query, headers, body, site, new Entry(type, null, context));
  }

  /**
   * Returns a copy with another method. If pre-routing middleware passes the copy on, the router
   * picks the route anew.
   */
  public Request withMethod(HttpMethod method) {
    return new Request(method, path, query, headers, body, site, context);
  }

  /** Returns this request with another path and query; see {@link #of(HttpMethod, String)}. */
  public Request withTarget(String target) {
    if (!target.startsWith("/")) {
      throw new IllegalArgumentException("a target starts with a slash: " + Quoting.brief(target));
    }
    for (int i = 0; i < target.length(); i++) {
      if (target.charAt(i) < ' ') {
        throw new IllegalArgumentException("the target has a control character at index " + i);
      }
    }
    int hash = target.indexOf('#');
    String sent = hash < 0 ? target : target.substring(0, hash);
    int mark = sent.indexOf('?');
    return mark < 0
        ? new Request(method, sent, null, headers, body, site, context)
        : new Request(
            method,
            sent.substring(0, mark),
            sent.substring(mark + 1),
            headers,
            body,
            site,
            context);
  }

  /** Returns this request with other headers. */
  public Request withHeaders(Headers headers) {
    return new Request(method, path, query, headers, body, site, context);
  }

  /**
   * Returns a copy with this header. It replaces all header lines of that name.
   *
   * @throws IllegalArgumentException for an invalid name or value, such as one with a line break
   */
  public Request withHeader(String name, String value) {
    return withHeaders(headers.with(name, value));
  }

  /** Returns this request with one more header line. */
  public Request withAddedHeader(String name, String value) {
    return withHeaders(headers.withAdded(name, value));
  }

  /** Returns this request with another body. */
  public Request withBody(RequestBody body) {
    return new Request(method, path, query, headers, body, site, context);
  }

  /**
   * Returns a copy with this text as its body, and with this {@code Content-Type}. The text is
   * encoded in the type's charset, or else in UTF-8.
   */
  public Request withBody(String contentType, String text) {
    byte[] bytes;
    try {
      String charset = BodyText.charsetName(contentType);
      bytes = text.getBytes(charset.isEmpty() ? "UTF-8" : charset);
    } catch (UnsupportedEncodingException e) {
      bytes = text.getBytes(UTF_8);
    }
    return withHeader("Content-Type", contentType).withBody(RequestBody.of(bytes));
  }

  /** Returns this request as sent by another client. */
  public Request withClientAddress(InetAddress client) {
    return withSite(new Site(site.scheme, site.authority, site.basePath, client));
  }

  /** Returns this request as sent to another scheme and authority. */
  public Request withServer(String scheme, String authority) {
    return withSite(new Site(scheme, authority, site.basePath, site.client));
  }

  /**
   * Returns this request with the application mounted at another path.
   *
   * @param basePath an encoded path such as {@code /shop}, or empty
   * @throws IllegalArgumentException if a link beneath that path could lead off the site
   */
  public Request withBasePath(String basePath) {
    if (!basePath.isEmpty()
        && (!basePath.startsWith("/")
            || basePath.endsWith("/")
            || basePath.contains("//")
            || basePath.contains("?")
            || !Percent.repair(basePath).equals(basePath))) {
      throw new IllegalArgumentException(
          "a base path is empty, or encoded and shaped like /shop: " + Quoting.brief(basePath));
    }
    return withSite(new Site(site.scheme, site.authority, basePath, site.client));
  }

  private Request withSite(Site site) {
    return new Request(method, path, query, headers, body, site, context);
  }

  /** Returns the method and the path. The query is left out, since it may hold secrets. */
  @Override
  public String toString() {
    return method + " " + Quoting.brief(path);
  }
}
