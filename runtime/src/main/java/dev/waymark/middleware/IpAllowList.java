package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.List;

/**
 * Allows only clients with listed IP addresses, and answers 403 to all others.
 *
 * <pre>{@code
 * class OfficeOnly extends IpAllowList { // for @Use(OfficeOnly.class)
 *   OfficeOnly() {
 *     super("203.0.113.0/24", "2001:db8::/32");
 *   }
 * }
 * }</pre>
 *
 * <p>Behind a reverse proxy, {@link ForwardedHeaders} must run first. Otherwise every client has
 * the proxy's address.
 *
 * <p>There is no default list. If {@code @Use} names this class itself, the generated router's
 * builder asks for an instance.
 */
public class IpAllowList implements Middleware {
  private final Networks allowed;

  /**
   * Allows addresses and CIDR blocks, such as {@code 10.0.0.0/8} and {@code 2001:db8::/32}.
   *
   * @throws IllegalArgumentException for anything else, a host name included
   */
  public IpAllowList(String... networks) {
    allowed = new Networks(List.of(networks));
  }

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    return allowed.contains(request.clientAddress()) ? next.handle(request) : Response.forbidden();
  }
}
