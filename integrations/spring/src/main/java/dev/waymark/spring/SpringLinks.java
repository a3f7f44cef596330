package dev.waymark.spring;

import dev.waymark.routing.Link;
import java.net.URI;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;

/**
 * Adds a Spring application's context path to a generated link, or makes the link an absolute URL.
 *
 * <pre>{@code
 * import org.springframework.stereotype.Controller;
 * import org.springframework.web.bind.annotation.*;
 *
 * @Controller
 * class OwnerController {
 *   @GetMapping("/owners/{id}")
 *   String show(@PathVariable("id") int id) {
 *     return "owner";
 *   }
 * }
 * }</pre>
 *
 * <pre>{@code
 * Link link = OwnerControllerLinks.show(3); // /owners/3
 * SpringLinks.href(link);                   // /clinic/owners/3
 * SpringLinks.absolute(link);               // https://example.com/clinic/owners/3
 * }</pre>
 *
 * <p>The scheme and the host come from the request. Behind a proxy, set {@code
 * server.forward-headers-strategy}.
 *
 * <p>In WebFlux, call the methods that take a {@code ServerWebExchange}. The others are for Spring
 * MVC. They throw an {@link IllegalStateException} on a thread that is not serving a request.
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
