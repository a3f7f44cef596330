package dev.waymark.jetty;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpException;
import dev.waymark.http.Limits;
import dev.waymark.http.Problem;
import dev.waymark.internal.Refusals;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Gives the errors that Jetty answers by itself the same form as a router's. */
final class ProblemErrorHandler implements Request.Handler {
  private final Handler handler;
  private final Limits limits;

  ProblemErrorHandler(Handler handler, Limits limits) {
    this.handler = handler;
    this.limits = limits;
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) {
    int status = response.getStatus();
    Problem problem = Problem.of(status >= 400 && status <= 599 ? status : 500);
    problem =
        switch (status) {
          case 400 -> problem.withDetail("The request is not valid HTTP.");
          case 414 -> problem.withDetail(Refusals.targetTooLong(limits.targetBytes()));
          case 431 -> problem.withDetail(Refusals.headersTooLarge(limits.headerBytes()));
          default -> problem;
        };
    new Sender(handler, request, response, done)
        .send(new Errors(handler, request).answer(new HttpException(problem, null)));
    return true;
  }
}
