package dev.waymark.generated;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.Result;
import dev.waymark.query.BindingException;
import dev.waymark.routing.RouteDefinition;
import dev.waymark.routing.Router;

/**
 * Calls the handlers of one route class. A switch over numbers, in place of a lambda for each
 * route, keeps start-up short. The numbers are good only for the declarations that they were
 * generated from, which the fingerprint stands for.
 */
public abstract class Endpoints {
  private final String type;
  private final String fingerprint;

  /** Takes the name of the route class and the fingerprint of its declarations. */
  protected Endpoints(String type, String fingerprint) {
    this.type = type;
    this.fingerprint = fingerprint;
  }

  /** Binds the parameters of a route and calls its handler. */
  protected abstract Response call(int route, Call call) throws Exception;

  /**
   * Returns this if the router was generated from the same declarations. A stale router could leave
   * out a guard that was added since.
   */
  public final Endpoints expecting(String fingerprint) {
    if (!this.fingerprint.equals(fingerprint)) {
      throw new IllegalStateException(
          "the routes of "
              + type
              + " changed after this router was generated; run a clean build to recompile the @WebApp");
    }
    return this;
  }

  /** Returns a route that is served by the handler with this number. */
  public final RouteDefinition route(int number, HttpMethod method, String template, String name) {
    return RouteDefinition.of(method, template, request -> handle(number, request)).named(name);
  }

  /** Adds such a route with its middleware. One call compiles faster than three nested ones. */
  public final void add(
      Router.Builder router,
      int number,
      HttpMethod method,
      String template,
      String name,
      Middleware... use) {
    router.route(route(number, method, template, name).use(use));
  }

  /** Returns a response with the headers of the result that its value came from. */
  protected static Response withHeadersOf(Result<?> result, Response plain) {
    Headers headers = result.headers();
    Response response = plain;
    for (int i = 0; i < headers.size(); i++) {
      response = response.withoutHeader(headers.name(i));
    }
    for (int i = 0; i < headers.size(); i++) {
      response = response.withAddedHeader(headers.name(i), headers.value(i));
    }
    return result.location().map(response::withLocation).orElse(response);
  }

  private Response handle(int number, Request request) throws Exception {
    Call call = new Call(request);
    try {
      Response response = call.inView(call(number, call));
      return call.formBody == null ? response : call.formBody.deletingAfter(response);
    } catch (BindingException | HttpException e) {
      // Bad input is an answer like any other. What a handler throws stays an exception.
      if (call.bound) {
        throw e;
      }
      Problem problem =
          e instanceof HttpException http ? http.problem() : Problem.of((BindingException) e);
      return problem.toResponse().withFailure(e);
    } finally {
      if (call.formBody != null) {
        call.formBody.close();
      }
    }
  }
}
