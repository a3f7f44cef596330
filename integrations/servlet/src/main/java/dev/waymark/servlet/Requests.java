package dev.waymark.servlet;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.uri.Host;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns a servlet request into Waymark's. */
final class Requests {
  /** Stands for a client with no IP address. Loopback would pass for one that is trusted. */
  private static final InetAddress UNKNOWN_CLIENT = Host.of(new byte[4]).toInetAddress();

  private Requests() {}

  static Request convert(HttpMethod method, Target target, HttpServletRequest in) {
    // Jetty has put U+FFFD for raw bytes that are not UTF-8. An invalid escape keeps them invalid.
    String query =
        in.getQueryString() == null ? "" : "?" + in.getQueryString().replace("\uFFFD", "%FF");
    List<String> lines = new ArrayList<>();
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : Collections.list(in.getHeaderNames())) {
      if (seen.add(name)) {
        Collections.list(in.getHeaders(name))
            .forEach(value -> Collections.addAll(lines, name, value));
      }
    }
    Request request =
        Request.of(method, target.path() + query)
            .withBasePath(target.basePath())
            .withHeaders(Headers.of(lines.toArray(String[]::new)))
            .withServer(in.isSecure() ? "https" : "http", authority(in))
            .withClientAddress(client(in.getRemoteAddr()))
            .with(HttpServletRequest.class, in);
    long length = in.getContentLengthLong();
    boolean form = request.mediaType().orElse("").equals("application/x-www-form-urlencoded");
    return length == 0 ? request : request.withBody(RequestBody.of(new LazyBody(in, form), length));
  }

  /** The container's word and not the Host header, so that its set-up for a proxy counts. */
  private static String authority(HttpServletRequest in) {
    int port = in.getServerPort();
    return bracketed(in.getServerName()) + (port == (in.isSecure() ? 443 : 80) ? "" : ":" + port);
  }

  /** A proxy's header may have put any text here, and {@link InetAddress} would look a name up. */
  private static InetAddress client(@Nullable String address) {
    String bare = Objects.toString(address, "").replaceFirst("%[^\\]]*", "");
    return Host.tryParse(bracketed(bare)).orElse(null) instanceof Host.Ip ip
        ? ip.toInetAddress()
        : UNKNOWN_CLIENT;
  }

  private static String bracketed(String host) {
    return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
  }
}
