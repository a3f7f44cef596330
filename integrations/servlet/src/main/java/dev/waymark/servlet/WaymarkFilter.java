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
 * Answers each path that a router {@linkplain Router#knows knows}, whatever the method. Any other
 * request goes down the chain untouched: its body is unread, and no middleware has run.
 *
 * <p>Templates are matched below the context path, which becomes the {@linkplain Request#basePath()
 * base path}. Each request's context holds the {@link HttpServletRequest}.
 *
 * <p>A route is served only under the path that the container's access rules have judged. Any other
 * spelling gets a 400, or a redirect if it differs in a trailing slash. What Spring Security throws
 * within a handler passes out to its own filter.
 *
 * <p>Where the container constructs filters itself, extend this class with a constructor that takes
 * no arguments.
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
