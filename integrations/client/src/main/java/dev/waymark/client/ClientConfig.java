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
 * Where and how a generated client calls. It is immutable: each {@code with} method returns a
 * changed copy, which shares the connections of the original.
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
   * Sends a header with every call, unless a parameter sets it. Cookies add to those of a call.
   *
   * @throws IllegalArgumentException for a header that could not be sent as it is
   */
  public ClientConfig withHeader(String name, String value) {
    Checks.header(name, value);
    return with(copy -> copy.headers = copy.headers.with(name, value));
  }

  /** Limits each request, from connecting to the last byte of the response. By default, 30 s. */
  public ClientConfig withTimeout(Duration timeout) {
    return with(copy -> copy.timeout = Checks.positive(timeout, "the timeout"));
  }

  /** Adds an interceptor, which sees a request after those that were added before it. */
  public ClientConfig withInterceptor(Interceptor interceptor) {
    List<Interceptor> all = new ArrayList<>(settings.interceptors);
    all.add(interceptor);
    return with(copy -> copy.interceptors = List.copyOf(all));
  }

  /** Sets when a call is repeated. By default, {@code RetryPolicy.attempts(3)}. */
  public ClientConfig withRetries(RetryPolicy retries) {
    return with(copy -> copy.retries = requireNonNull(retries, "retries"));
  }

  /** Limits the body of a response, which is held in memory. By default, 10 MiB. */
  public ClientConfig withMaxResponseBytes(int bytes) {
    return with(copy -> copy.maxResponseBytes = Checks.positive(bytes, "the size limit"));
  }

  /**
   * Sets whether a failure status is a {@link StatusException}, as it is by default. If not, a
   * method returns its {@code Response} as it came, an empty {@code Optional}, or just returns. One
   * with a plain value has nothing to return, and still throws: call its {@code raw()} form.
   */
  public ClientConfig withFailuresThrown(boolean thrown) {
    return with(copy -> copy.failuresThrown = thrown);
  }

  /** Uses this for JSON, in place of the installed implementation. */
  public ClientConfig withJson(Json json) {
    return with(copy -> copy.json = requireNonNull(json, "json"));
  }

  /**
   * Sends through this client, for its TLS and proxy settings, in place of a shared one.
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
