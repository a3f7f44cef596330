package dev.waymark.middleware;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Logs one line for each request. List it in {@code @WebApp(preRouting = AccessLog.class)}, or
 * configure it:
 *
 * <pre>{@code
 * Router.builder().preRouting(AccessLog.builder().showQuery("page").build());
 * // 203.0.113.7 GET "/products/42?page=2&token=***" 200 3ms route="/products/{id}"
 * }</pre>
 *
 * <p>By default, the lines go to the {@code System.Logger} named {@code dev.waymark.access}, at
 * info level.
 *
 * <p>The log keeps secrets out. It never has a body. It has only the query values and headers that
 * the builder names. If a path variable has a name such as {@code token}, {@code key} or {@code
 * secret}, the log has the template in place of the path.
 */
public class AccessLog extends Metrics {
  private static final String HIDDEN = "***";
  private static final int MAX_SHOWN = 1000;
  private static final String SECRET_WORDS =
      "auth(?!or)|authoriz|cookie|credential|jwt|key|otp|pass|secret|session|signature|token";
  private static final Pattern SECRET = Pattern.compile("(?i)" + SECRET_WORDS);
  private static final Pattern SECRET_VARIABLE =
      Pattern.compile("(?i)\\{[^{}:]*(" + SECRET_WORDS + ")");

  private final Consumer<String> sink;
  private final Set<String> queryKeys;
  private final List<String> headers;

  /** Logs with the default settings. */
  public AccessLog() {
    this(builder());
  }

  /** Takes the settings of a builder. */
  protected AccessLog(Builder builder) {
    sink = builder.sink;
    queryKeys = Set.copyOf(builder.queryKeys);
    headers = List.copyOf(builder.headers);
  }

  /** Starts from the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  protected final void onComplete(Request request, String route, int status, Duration elapsed) {
    String target = path(request, route, status) + query(request.encodedQuery());
    StringJoiner line = new StringJoiner(" ");
    line.add(request.clientAddress().getHostAddress()).add(request.method().name());
    line.add(quote(target)).add(Integer.toString(status)).add(elapsed.toMillis() + "ms");
    line.add("route=" + quote(route));
    for (String name : headers) {
      String value = request.header(name).orElse(null);
      if (value != null) {
        line.add(name + '=' + quote(SECRET.matcher(name).find() ? HIDDEN : withoutQuery(value)));
      }
    }
    sink.accept(line.toString());
  }

  private static String path(Request request, String route, int status) {
    if (request.route().isPresent()) {
      return SECRET_VARIABLE.matcher(route).find() ? route : request.encodedPath();
    }
    // These come so near to a route that they hold its values, but the template is not known.
    boolean nearMiss = status == 308 || status == 405 || request.method() == HttpMethod.OPTIONS;
    return nearMiss ? HIDDEN : request.encodedPath();
  }

  private String query(String query) {
    StringJoiner shown = new StringJoiner("&", "?", "").setEmptyValue("");
    for (String pair : query.split("&", -1)) {
      int equals = pair.indexOf('=');
      String key = equals < 0 ? pair : pair.substring(0, equals);
      if (!pair.isEmpty()) {
        // A pair with no value may be a bare token, with the padding of Base64 or without.
        boolean bare = equals < 0 || pair.substring(equals).chars().allMatch(c -> c == '=');
        shown.add(queryKeys.contains(key) ? pair : bare ? HIDDEN : key + '=' + HIDDEN);
      }
    }
    return shown.toString();
  }

  /** A header such as {@code Referer} holds a URL, and that may hold a secret. */
  private static String withoutQuery(String value) {
    int mark = value.indexOf('?');
    return mark < 0 ? value : value.substring(0, mark + 1) + HIDDEN;
  }

  private static String quote(String text) {
    return Quoting.json(Quoting.shorten(text, MAX_SHOWN));
  }

  /** Sets up a log. */
  public static final class Builder {
    private final List<String> queryKeys = new ArrayList<>();
    private final List<String> headers = new ArrayList<>();
    private Consumer<String> sink;

    private Builder() {
      System.Logger logger = System.getLogger("dev.waymark.access");
      sink = line -> logger.log(Level.INFO, line);
    }

    /** Sends the lines elsewhere. The sink is called from many threads at once. */
    public Builder to(Consumer<String> sink) {
      this.sink = requireNonNull(sink, "sink");
      return this;
    }

    /** Shows the values of these query keys. */
    public Builder showQuery(String... keys) {
      queryKeys.addAll(List.of(keys));
      return this;
    }

    /**
     * Logs these request headers. The value is masked if the name suggests a secret, as {@code
     * Authorization} does.
     */
    public Builder showHeaders(String... names) {
      for (String name : names) {
        if (!Ascii.isToken(name)) {
          throw new IllegalArgumentException("not a header name: " + Quoting.brief(name));
        }
        headers.add(name);
      }
      return this;
    }

    /** Returns the middleware. */
    public AccessLog build() {
      return new AccessLog(this);
    }
  }
}
