package dev.waymark.spring;

import dev.waymark.routing.Link;
import java.net.URI;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;

/**
 * Puts a link under the context path, and makes it absolute.
 *
 * <pre>{@code
 * Link link = OwnerControllerLinks.show(3); // /owners/3
 * SpringLinks.href(link);                   // /clinic/owners/3
 * SpringLinks.absolute(link);               // https://example.com/clinic/owners/3
 * }</pre>
 *
 * <p>The scheme and the host are the request's. Behind a proxy, set {@code
 * server.forward-headers-strategy}. The methods with no exchange are for Spring MVC, and throw an
 * {@link IllegalStateException} on a thread that serves no request.
 */
public final class SpringLinks {
  private SpringLinks() {}

  /** Returns the link under the context path and the dispatcher servlet's path, for a page. */
  public static String href(Link link) {
    return CurrentRequest.href(link);
  }

  /** Returns the link under the base path of a WebFlux application, for a page. */
  public static String href(Link link, ServerWebExchange exchange) {
    return exchange.getRequest().getPath().contextPath().value() + link;
  }

  /** Returns the absolute URL of the link for the current request. */
  public static String absolute(Link link) {
    return CurrentRequest.absolute(link);
  }

  /** Returns the absolute URL of the link for a WebFlux request. */
  public static String absolute(Link link, ServerWebExchange exchange) {
    ServerHttpRequest request = exchange.getRequest();
    URI uri = request.getURI();
    return uri.getScheme() + "://" + uri.getRawAuthority() + href(link, exchange);
  }
}
