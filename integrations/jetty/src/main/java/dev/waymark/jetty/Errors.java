package dev.waymark.jetty;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.lang.System.Logger.Level;

/** Answers the failures that the server meets itself, as the router would answer its own. */
final class Errors {
  private final Handler handler;
  private final org.eclipse.jetty.server.Request in;

  Errors(Handler handler, org.eclipse.jetty.server.Request in) {
    this.handler = handler;
    this.in = in;
  }

  Response answer(int status, String detail) {
    return answer(new HttpException(status, detail));
  }

  Response answer(Throwable failure) {
    return handler instanceof Router router ? router.answer(request(), failure) : plain(failure);
  }

  /** Answers with no help from a router. */
  static Response plain(Throwable failure) {
    if (failure instanceof HttpException http) {
      return http.problem().toResponse();
    }
    System.getLogger("dev.waymark.jetty").log(Level.ERROR, "Failed to answer a request", failure);
    return Problem.of(500).toResponse();
  }

  /** Returns the request as far as it can be read, which may be not at all. */
  private Request request() {
    HttpMethod method = HttpMethod.find(in.getMethod()).orElse(HttpMethod.GET);
    try {
      return JettyAdapter.convert(method, in);
    } catch (RuntimeException malformed) {
      return Request.of(method, "/");
    }
  }
}
