package dev.waymark.servlet;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Container;
import dev.waymark.routing.Router;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Serves a router's routes in a servlet container, such as Tomcat, beside your existing servlets.
 *
 * <pre>{@code
 * void register(jakarta.servlet.ServletContext context) {
 *   var filter = context.addFilter("waymark", new WaymarkFilter(router));
 *   filter.setAsyncSupported(true);
 *   filter.addMappingForUrlPatterns(null, true, "/*");
 * }
 * }</pre>
 *
 * <p>For {@code web.xml} or {@code @WebFilter}, extend this class with a no-argument constructor.
 *
 * <ul>
 *   <li>The filter answers every request for a path that the router {@linkplain Router#knows
 *       knows}, whatever the HTTP method.
 *   <li>Any other request goes down the filter chain with its body unread. No middleware runs for
 *       it.
 *   <li>Routes are matched below the context path, which becomes the {@linkplain Request#basePath()
 *       base path}.
 *   <li>Each request's context holds the {@link HttpServletRequest}.
 *   <li>If the container and the router read a path differently, the request gets a 400. That keeps
 *       requests from bypassing the container's access rules. A difference only in a trailing slash
 *       gets a redirect.
 *   <li>An exception of Spring Security in a handler is passed on to Spring Security's own filter.
 * </ul>
 */
public class WaymarkFilter implements Filter {
  private final Router router;

  /** Makes a filter for a router. */
  public WaymarkFilter(Router router) {
    this.router = requireNonNull(router, "router");
  }

  @Override
  public final void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    DispatcherType dispatch = request.getDispatcherType();
    if (request instanceof HttpServletRequest in
        && response instanceof HttpServletResponse out
        && (dispatch == DispatcherType.REQUEST || dispatch == DispatcherType.FORWARD)) {
      Target target = Target.of(in).filter(found -> router.knows(found.path())).orElse(null);
      if (target != null) {
        SecurityRefusal security = new SecurityRefusal();
        Response answer = answer(in, target, security);
        Reply reply = new Reply(in, out);
        RuntimeException refusal = security.behind(answer);
        if (refusal != null) {
          reply.leaveToOthers(answer);
          throw refusal;
        }
        reply.send(answer, failure -> router.answer(asFarAsItReads(in, target), failure));
        return;
      }
    }
    chain.doFilter(request, response);
  }

  private Response answer(HttpServletRequest in, Target target, Container container)
      throws IOException {
    HttpMethod method = HttpMethod.find(in.getMethod()).orElse(null);
    if (method == null) {
      return refuse(in, target, 501, "The method is unknown.");
    }
    if (!target.isAlsoThatOf(in)) {
      return refuse(
          in,
          target,
          400,
          "The container reads this path in another way: it has a dot segment, an empty segment, a path parameter or an escaped slash.");
    }
    Request request;
    try {
      request = Requests.convert(method, target, in).with(Container.class, container);
    } catch (IllegalArgumentException e) {
      return refuse(in, target, 400, "The request is malformed: " + e.getMessage() + ".");
    }
    Response response = router.handle(request);
    if (response.webSocket().isPresent()) {
      response.body().close();
      return refuse(in, target, 501, "WebSocket routes are not served in a servlet container.");
    }
    return response;
  }

  private Response refuse(HttpServletRequest in, Target target, int status, String detail) {
    return router.answer(asFarAsItReads(in, target), new HttpException(status, detail));
  }

  /**
   * Returns the request for an exception mapper or a problem format, though it may be malformed.
   */
  private static Request asFarAsItReads(HttpServletRequest in, Target target) {
    HttpMethod method = HttpMethod.find(in.getMethod()).orElse(HttpMethod.GET);
    try {
      return Requests.convert(method, target, in);
    } catch (IllegalArgumentException malformed) {
      return Request.of(method, "/");
    }
  }
}
