package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.List;

/**
 * Answers 403 to every client whose address is not listed. Behind a proxy, {@link ForwardedHeaders}
 * must run first, or each client has the proxy's address. So there is no default list: a generated
 * router asks for an instance.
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
