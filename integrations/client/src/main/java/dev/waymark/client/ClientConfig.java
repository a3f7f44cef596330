package dev.waymark.client;

import static java.util.Objects.requireNonNull;

import dev.waymark.client.internal.Checks;
import dev.waymark.http.Headers;
import dev.waymark.http.Json;
import dev.waymark.uri.Uri;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Configures a generated client: its base URL, headers, timeout, retries and interceptors.
 *
 * <pre>{@code
 * @Client
 * interface Greetings {
 *   @Route("/hello/{name}")
 *   String hello(String name);
 * }
 * }</pre>
 *
 * <pre>{@code
 * ClientConfig config =
 *     ClientConfig.of("https://api.example.com/v1")
 *         .withHeader("Authorization", "Bearer abc")
 *         .withTimeout(Duration.ofSeconds(5));
 *
 * new GreetingsClient(config).hello("Ada"); // GET /v1/hello/Ada
 * }</pre>
 *
 * <p>A configuration is immutable. Each {@code with} method returns a changed copy, which shares
 * the original's connections.
 */
@SuppressWarnings("exports")
public final class ClientConfig {
  /** Written only by a {@code with} method, before the final field below publishes it. */
  private static final class Settings {
    Headers headers = Headers.of();
    Duration timeout = Duration.ofSeconds(30);
    List<Interceptor> interceptors = List.of();
    RetryPolicy retries = RetryPolicy.attempts(3);
    int maxResponseBytes = 10 * 1024 * 1024;
    boolean failuresThrown = true;
    @Nullable Json json;
    @Nullable HttpClient httpClient;
  }

  private static final class SharedHttp {
    static final HttpClient CLIENT = HttpClient.newHttpClient();
  }

  private static volatile @Nullable Json installedJson;

  private final Uri base;
  private final Settings settings;

  private ClientConfig(Uri base, Settings settings) {
    this.base = base;
    this.settings = settings;
  }

  /** As {@link #of(Uri)}, for text such as {@code https://api.example.com/v1}. */
  public static ClientConfig of(String base) {
    return of(Uri.parse(base));
  }

  /**
   * Returns the defaults for a server. The path of the base goes before that of each route.
   *
   * @throws IllegalArgumentException unless it is an HTTP or HTTPS URI with a host, and with no
   *     user, query or fragment
   */
  public static ClientConfig of(Uri base) {
    if (!base.scheme().orElse("").matches("(?i)https?")
        || base.encodedHost().orElse("").isEmpty()) {
      throw new IllegalArgumentException("a valid base starts with http:// or https:// and a host");
    } else if (base.encodedUser().isPresent()) {
      throw new IllegalArgumentException(
          "the base cannot hold credentials; set the Authorization header");
    } else if (base.encodedQuery().isPresent() || base.encodedFragment().isPresent()) {
      throw new IllegalArgumentException("the base cannot have a query or a fragment");
    } else if (base.toJavaUri().getHost() == null) {
      throw new IllegalArgumentException(
          "java.net.http cannot call the host "
              + base.encodedHost().orElseThrow()
              + ": it takes only letters, digits, dashes and dots");
    }
    return new ClientConfig(base, new Settings());
  }

  private ClientConfig with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.headers = settings.headers;
    copy.timeout = settings.timeout;
    copy.interceptors = settings.interceptors;
    copy.retries = settings.retries;
    copy.maxResponseBytes = settings.maxResponseBytes;
    copy.failuresThrown = settings.failuresThrown;
    copy.json = settings.json;
    copy.httpClient = settings.httpClient;
    change.accept(copy);
    return new ClientConfig(base, copy);
  }

  /**
   * Returns a copy that sends this header with every call. A {@code @Header} parameter of the same
   * name replaces it. A {@code Cookie} header is sent in addition to a call's own cookies.
   *
   * @throws IllegalArgumentException for a header that could not be sent as it is
   */
  public ClientConfig withHeader(String name, String value) {
    Checks.header(name, value);
    return with(copy -> copy.headers = copy.headers.with(name, value));
  }

  /**
   * Returns a copy with another timeout for each request, from connecting to the last byte of the
   * response. The default is 30 seconds.
   *
   * @throws IllegalArgumentException unless the timeout is positive
   */
  public ClientConfig withTimeout(Duration timeout) {
    return with(copy -> copy.timeout = Checks.positive(timeout, "the timeout"));
  }

  /**
   * Returns a copy with one more interceptor. It sees a request after the interceptors that were
   * added before it.
   */
  public ClientConfig withInterceptor(Interceptor interceptor) {
    List<Interceptor> all = new ArrayList<>(settings.interceptors);
    all.add(interceptor);
    return with(copy -> copy.interceptors = List.copyOf(all));
  }

  /** Returns a copy with another retry policy. The default is {@code RetryPolicy.attempts(3)}. */
  public ClientConfig withRetries(RetryPolicy retries) {
    return with(copy -> copy.retries = requireNonNull(retries, "retries"));
  }

  /**
   * Returns a copy with another maximum size for a response body, which is held in memory. The
   * default is 10 MiB.
   *
   * @throws IllegalArgumentException unless the size is positive
   */
  public ClientConfig withMaxResponseBytes(int bytes) {
    return with(copy -> copy.maxResponseBytes = Checks.positive(bytes, "the size limit"));
  }

  /**
   * Returns a copy that does or does not throw a {@link StatusException} for an error status. By
   * default, it throws. If it does not, the result depends on the method's return type:
   *
   * <ul>
   *   <li>A {@code Response} is returned as it came.
   *   <li>An {@code Optional} is empty, and a {@code @Nullable} result is null.
   *   <li>A {@code void} method just returns.
   *   <li>Any other method still throws. To see its response, call it through {@code raw()}.
   * </ul>
   */
  public ClientConfig withFailuresThrown(boolean thrown) {
    return with(copy -> copy.failuresThrown = thrown);
  }

  /** Returns a copy that uses this JSON library, in place of the one on the class path. */
  public ClientConfig withJson(Json json) {
    return with(copy -> copy.json = requireNonNull(json, "json"));
  }

  /**
   * Returns a copy that sends through this HTTP client, in place of a shared one. Use it to set up
   * TLS or a proxy.
   *
   * @throws IllegalArgumentException if it follows redirects, and so could leak credentials
   */
  public ClientConfig withHttpClient(HttpClient client) {
    if (client.followRedirects() != HttpClient.Redirect.NEVER) {
      throw new IllegalArgumentException(
          "build the HttpClient with Redirect.NEVER; Waymark follows redirects itself");
    }
    return with(copy -> copy.httpClient = client);
  }

  /** Returns the URI that each link goes beneath. */
  public Uri base() {
    return base;
  }

  /** Returns the headers of every call. */
  public Headers headers() {
    return settings.headers;
  }

  /** Returns the time limit of each request. */
  public Duration timeout() {
    return settings.timeout;
  }

  /** Returns the interceptors, outermost first. */
  public List<Interceptor> interceptors() {
    return settings.interceptors;
  }

  /** Returns when a call is repeated. */
  public RetryPolicy retries() {
    return settings.retries;
  }

  /** Returns the limit for the body of a response. */
  public int maxResponseBytes() {
    return settings.maxResponseBytes;
  }

  /** Returns whether a failure status is an exception. */
  public boolean failuresThrown() {
    return settings.failuresThrown;
  }

  /**
   * Returns what reads and writes JSON.
   *
   * @throws IllegalStateException if none was set and none is installed
   */
  public Json json() {
    Json json = settings.json != null ? settings.json : installedJson;
    if (json == null) {
      json = Json.installed();
      installedJson = json;
    }
    return json;
  }

  /** Returns the client that sends the requests. */
  public HttpClient httpClient() {
    return settings.httpClient != null ? settings.httpClient : SharedHttp.CLIENT;
  }

  /** Shows the base, and the headers without their values. */
  @Override
  public String toString() {
    return "ClientConfig[" + base + ", " + settings.headers + "]";
  }
}
