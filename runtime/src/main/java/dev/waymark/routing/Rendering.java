package dev.waymark.routing;

import dev.waymark.http.Handler;
import dev.waymark.http.Json;
import dev.waymark.http.Middleware;
import dev.waymark.http.Problem;
import dev.waymark.http.ProblemFormat;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a response its bytes, after the handler and after each middleware. */
final class Rendering {
  final Json json;
  final @Nullable ProblemFormat<?> problems;

  Rendering(Json json, @Nullable ProblemFormat<?> problems) {
    this.json = json;
    this.problems = problems;
  }

  /** Puts middleware before a handler. What each passes outwards has its JSON written. */
  Handler chain(List<Middleware> middleware, Handler last) {
    Handler chain = last;
    for (int i = middleware.size() - 1; i >= 0; i--) {
      Middleware step = middleware.get(i);
      Handler next = chain;
      chain = request -> settle(request, step.handle(request, next), step);
    }
    return chain;
  }

  /** Takes what a handler or a middleware returned, which is the source. */
  Response settle(Request request, @Nullable Response response, Object source) {
    if (response == null) {
      throw new NullPointerException(source.getClass().getName() + " returned no response");
    }
    return render(request, response);
  }

  Response render(Request request, Response response) {
    Problem problem = problems == null ? null : response.problem().orElse(null);
    if (problems == null
        || problem == null
        || !response.header("Content-Type").orElse("").equals("application/problem+json")) {
      return response.writtenBy(json);
    }
    try {
      ResponseBody body = Response.json(problems.format(request, problem)).writtenBy(json).body();
      return response.withHeader("Content-Type", "application/json").withBody(body);
    } catch (RuntimeException e) {
      Failures.log("The problem format failed for " + request, e);
      // The parameter tells the steps farther out not to try again.
      return response.withHeader("Content-Type", "application/problem+json; charset=utf-8");
    }
  }
}
