package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Ascii;
import dev.waymark.uri.Host;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes the client's address, scheme and host from a reverse proxy's headers, such as {@code
 * X-Forwarded-For}. Run it as the first pre-routing middleware.
 *
 * <pre>{@code
 * Router.builder().preRouting(new ForwardedHeaders("10.0.0.0/8")); // the proxies' addresses
 * }</pre>
 *
 * <p>It sets {@link Request#clientAddress()} and {@link Request#base()}. It ignores malformed
 * values, and requests that do not come from a listed proxy. The client is the last address in the
 * chain that is not a listed proxy, since the client can forge all earlier ones.
 *
 * <p>By default, it trusts {@code X-Forwarded-For}, {@code X-Forwarded-Proto} and {@code
 * X-Forwarded-Host}. Trust only the headers that your proxy sets or removes. A proxy passes any
 * other header on from the client.
 */
public class ForwardedHeaders implements Middleware {
  /** A header that a proxy may set. */
  public enum Source {
    /** The {@code for}, {@code proto} and {@code host} of RFC 7239. */
    FORWARDED,
    /** The chain of addresses. */
    X_FORWARDED_FOR,
    /** The scheme. */
    X_FORWARDED_PROTO,
    /** The host, with or without a port. */
    X_FORWARDED_HOST,
    /** The port. */
    X_FORWARDED_PORT,
    /** The path that the proxy took off the front. */
    X_FORWARDED_PREFIX
  }

  private static final Set<Source> USUAL =
      Set.of(Source.X_FORWARDED_FOR, Source.X_FORWARDED_PROTO, Source.X_FORWARDED_HOST);
  private static final Pattern AUTHORITY =
      Pattern.compile("(\\[[0-9a-fA-F:.]++]|[\\w.-]++)(?::(\\d{1,5}))?");

  private final Set<Source> sources;
  private final Networks proxies;

  /** Trusts the default headers from a proxy on a loopback address. */
  public ForwardedHeaders() {
    this(Networks.LOOPBACK.toArray(String[]::new));
  }

  /** Trusts the default headers from proxies with these IP addresses or CIDR blocks. */
  public ForwardedHeaders(String... proxies) {
    this(USUAL, proxies);
  }

  /**
   * Trusts only these headers, from proxies with these IP addresses or CIDR blocks.
   *
   * @throws IllegalArgumentException for an invalid address, or if the sources have both {@code
   *     FORWARDED} and {@code X_FORWARDED_FOR}
   */
  public ForwardedHeaders(Set<Source> sources, String... proxies) {
    if (sources.contains(Source.FORWARDED) && sources.contains(Source.X_FORWARDED_FOR)) {
      throw new IllegalArgumentException(
          "choose FORWARDED or X_FORWARDED_FOR: a client could forge the one that the proxy does not set");
    }
    this.sources = Set.copyOf(sources);
    this.proxies = new Networks(List.of(proxies));
  }

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    return next.handle(proxies.contains(request.clientAddress()) ? believed(request) : request);
  }

  private Request believed(Request received) {
    Request request = received;
    List<String> elements = lastFirst(header(received, Source.FORWARDED), ',');
    String scheme = received.scheme();
    String host = "";
    for (int i = 0; i < elements.size() && proxies.contains(request.clientAddress()); i++) {
      List<String> pairs = lastFirst(elements.get(i), ';');
      scheme = scheme(parameter(pairs, "proto="), scheme);
      String named = parameter(pairs, "host=");
      host = isAuthority(named) ? named : host;
      InetAddress client = node(parameter(pairs, "for="));
      if (client == null) {
        break;
      }
      request = request.withClientAddress(client);
    }
    if (!elements.isEmpty()) {
      request = withServer(request, scheme, host, "");
    }
    for (String hop : lastFirst(header(received, Source.X_FORWARDED_FOR), ',')) {
      InetAddress client = proxies.contains(request.clientAddress()) ? node(hop) : null;
      if (client == null) {
        break;
      }
      request = request.withClientAddress(client);
    }
    request =
        withServer(
            request,
            last(received, Source.X_FORWARDED_PROTO),
            last(received, Source.X_FORWARDED_HOST),
            last(received, Source.X_FORWARDED_PORT));
    return withPrefix(request, last(received, Source.X_FORWARDED_PREFIX));
  }

  private String header(Request request, Source source) {
    return sources.contains(source)
        ? String.join(",", request.headers().all(source.name().replace('_', '-')))
        : "";
  }

  /** The value that the nearest proxy wrote. */
  private String last(Request request, Source source) {
    String values = header(request, source);
    return values.substring(values.lastIndexOf(',') + 1).trim();
  }

  /** Splits from the end, so that a quote that the client left open cannot hide what follows. */
  private static List<String> lastFirst(String text, char separator) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    int end = text.length();
    for (int i = end - 1; i >= -1; i--) {
      if (i < 0 || (text.charAt(i) == separator && !quoted)) {
        String part = text.substring(i + 1, end).trim();
        if (!part.isEmpty()) {
          parts.add(part);
        }
        end = i;
      } else if (text.charAt(i) == '"') {
        quoted = !quoted || text.startsWith("\\", i - 1);
      }
    }
    return parts;
  }

  /** Returns the value of a parameter; "" unless it is there just once. */
  private static String parameter(List<String> pairs, String start) {
    List<String> found = pairs.stream().filter(pair -> Ascii.matchesAt(pair, 0, start)).toList();
    String value = found.size() == 1 ? found.get(0).substring(start.length()) : "";
    boolean quoted = value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"");
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  /** Reads an address, which may have a port. */
  private static @Nullable InetAddress node(String text) {
    int colon = text.indexOf(':', text.indexOf(']') + 1);
    boolean hasPort = colon >= 0 && colon == text.lastIndexOf(':');
    return Networks.address(hasPort ? text.substring(0, colon) : text);
  }

  private static Request withServer(Request request, String proto, String host, String port) {
    String scheme = scheme(proto, request.scheme());
    String authority = isAuthority(host) ? host : request.authority();
    String withPort = withoutPort(authority) + ':' + port;
    authority = isAuthority(withPort) ? withPort : authority;
    boolean implied = authority.endsWith(scheme.equals("https") ? ":443" : ":80");
    return request.withServer(scheme, implied ? withoutPort(authority) : authority);
  }

  private static String scheme(String proto, String fallback) {
    return switch (proto.toLowerCase(Locale.ROOT)) {
      case "https", "wss" -> "https";
      case "http", "ws" -> "http";
      default -> fallback;
    };
  }

  private static String withoutPort(String authority) {
    int colon = authority.indexOf(':', authority.indexOf(']') + 1);
    return colon < 0 ? authority : authority.substring(0, colon);
  }

  private static boolean isAuthority(String text) {
    Matcher parts = AUTHORITY.matcher(text);
    return parts.matches()
        && Host.tryParse(parts.group(1)).isPresent()
        && (parts.group(2) == null || Integer.parseInt(parts.group(2)) <= 65535);
  }

  private static Request withPrefix(Request request, String prefix) {
    String path = prefix.endsWith("/") ? prefix.substring(0, prefix.length() - 1) : prefix;
    try {
      return request.withBasePath(path + request.basePath());
    } catch (IllegalArgumentException malformed) {
      return request;
    }
  }
}
