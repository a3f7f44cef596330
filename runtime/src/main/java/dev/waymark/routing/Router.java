package dev.waymark.routing;

import static java.util.Objects.requireNonNull;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Json;
import dev.waymark.http.Limits;
import dev.waymark.http.MatchedRoute;
import dev.waymark.http.Middleware;
import dev.waymark.http.ProblemFormat;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.routing.Match.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Routes each request to its handler, through the middleware. A {@code @WebApp} generates the
 * builder of a router. This one is built by hand:
 *
 * <pre>{@code
 * Router router =
 *     Router.builder()
 *         .preRouting(new AccessLog())
 *         .route(HttpMethod.GET, "/hello", request -> Response.text("Hello"))
 *         .build();
 *
 * Response response = router.handle(Request.of(HttpMethod.GET, "/hello")); // in a test
 * JettyServer.start(router, 8080);                                         // in production
 * }</pre>
 *
 * <p>A request passes through these steps in order:
 *
 * <ul>
 *   <li>the pre-routing middleware;
 *   <li>the choice of a route, or the answer to a CORS preflight;
 *   <li>the application's middleware, and then the route's;
 *   <li>the handler.
 * </ul>
 *
 * <p>The application's and the route's middleware can catch a handler's exception. If none does,
 * the router turns it into a response, which is what pre-routing middleware sees.
 *
 * <p>A router is immutable and thread-safe. It adds its {@link Json} and {@link Limits} to each
 * request's context.
 */
public final class Router implements Handler {
  private final List<RouteDefinition> routes;
  private final List<Middleware> preRouting;
  private final Trie trie = new Trie();
  private final Resolver resolver;
  private final Failures failures;
  private final Rendering rendering;
  private final Limits limits;
  private final Headers defaultHeaders;

  private Router(Builder builder) {
    rendering = new Rendering(builder.json, builder.problems);
    limits = builder.limits;
    defaultHeaders = builder.defaultHeaders;
    preRouting = List.copyOf(builder.preRouting);
    failures = new Failures(builder, builder.invalidStatus, rendering);
    resolver = new Resolver(trie, builder.trailingSlash, builder.cors);
    List<RouteDefinition> served = new ArrayList<>();
    for (RouteDefinition declared : builder.routes) {
      RouteDefinition route = declared.within(builder.middleware, builder.cors);
      Handler handler = route.handler();
      Handler last =
          request ->
              failures.restyle(
                  request, rendering.settle(request, handler.handle(request), handler));
      Handler pipeline = rendering.chain(route.middleware(), last);
      if (route.isWebSocket()) {
        pipeline = new OriginGuard(route.cors().orElse(null), pipeline);
      }
      trie.add(new Target(route, pipeline, trie, rendering.json, limits));
      served.add(route);
    }
    routes = List.copyOf(served);
  }

  /** Starts a router that is put together by hand. {@code @WebApp} generates a checked builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Answers a request. It never throws: an exception becomes a response. */
  @Override
  public Response handle(Request request) {
    return new Exchange(request).run();
  }

  /**
   * Returns the error response for an exception, with the route's CORS headers. No middleware runs.
   *
   * <p>This is for server adapters. They call it for a failure outside {@link #handle}, as when a
   * streamed body throws before its first byte.
   */
  public Response answer(Request request, Throwable failure) {
    return new Exchange(request).fail(failure);
  }

  /** Lists the routes, each with its whole middleware chain and the CORS policy in force. */
  public List<RouteDefinition> routes() {
    return routes;
  }

  /** Lists the middleware that runs before the match, for every request. */
  public List<Middleware> preRouting() {
    return preRouting;
  }

  /** Returns the limits, which a server needs to size its buffers. */
  public Limits limits() {
    return limits;
  }

  /** Returns the route that takes exactly this method and encoded path, without running it. */
  public Optional<MatchedRoute> match(HttpMethod method, String encodedPath) {
    return encodedPath.startsWith("/")
        ? Optional.ofNullable(trie.find(method, encodedPath))
        : Optional.empty();
  }

  /**
   * Whether a route of any HTTP method matches this encoded path. Unless trailing slashes are
   * strict, the path may also have one more or one fewer at its end. No middleware runs.
   */
  public boolean knows(String encodedPath) {
    return encodedPath.startsWith("/") && resolver.knows(encodedPath);
  }

  /** One request on its way. */
  private final class Exchange {
    private final Request received;

    /** The request that the resolution is for: the last that reached the routes. */
    private Request routed;

    /** The request as it got farthest, which is short of the routes after a halt. */
    private Request latest;

    /** Guards let a preflight pass, so it stays one even if later middleware changes its method. */
    private @Nullable Request preflight;

    private Resolution resolution;
    private boolean preflightAnswered;
    private boolean credentialsHidden;

    @SuppressWarnings("ReferenceEquality") // It only saves a copy.
    Exchange(Request received) {
      this.received = received;
      // Matching comes first, so that a pre-routing halt gets its route's CORS headers too.
      this.resolution = resolver.resolve(received);
      Request plain = InflatedBody.of(received);
      RequestBody body = plain.body();
      RequestBody limited = body.withBufferLimit(limits.bufferedBodyBytes());
      this.routed = prepare(limited == body ? plain : plain.withBody(limited));
      this.latest = routed;
    }

    private Request prepare(Request request) {
      Match match = resolution.match;
      // A match brings the settings along.
      return match == null
          ? request
              .with(Json.class, rendering.json)
              .with(Limits.class, limits)
              .without(MatchedRoute.class)
          : request.with(MatchedRoute.class, match);
    }

    Response run() {
      Response refusal = Oversize.refusal(received, limits);
      Response response;
      try {
        response = refusal == null ? pass(0, routed) : rendering.render(routed, refusal);
      } catch (Throwable failure) {
        response = failures.answer(routed, failure);
      }
      return finish(response);
    }

    Response fail(Throwable failure) {
      return finish(failures.answer(routed, failure));
    }

    private Response finish(Response answer) {
      Response response = answer;
      CorsPolicy cors = resolution.cors;
      if (cors == null && received.isCrossOrigin() && !CorsPolicy.isPreflight(received)) {
        Resolver.logDenial(received, "its route has no policy");
      }
      try {
        response = cors == null || preflightAnswered ? response : cors.apply(received, response);
      } catch (RuntimeException failure) {
        // An origin predicate threw.
        Finishing.close(response);
        response = failures.answer(routed, failure);
      }
      return Finishing.finish(received, latest, response, defaultHeaders);
    }

    /**
     * Keeps from a sign-in before routing what a WebSocket's own middleware would not get. Each
     * step is judged anew, since one may change the path, or show that the origin is the server's
     * own.
     */
    private Request screened(Request request) {
      if (resolver.resolve(request).answer instanceof OriginGuard guard
          ? guard.takesAsAnonymous(request)
          : OriginGuard.isAnonymousToAll(routes, request)) {
        credentialsHidden = true;
        return OriginGuard.anonymous(request);
      }
      Request whole = request;
      for (String name : List.of("Cookie", "Authorization")) {
        if (credentialsHidden && !request.headers().contains(name)) {
          for (String value : received.headers().all(name)) {
            whole = whole.withAddedHeader(name, value);
          }
        }
      }
      credentialsHidden = false;
      return whole;
    }

    private Response pass(int step, Request given) throws Exception {
      boolean screens = !preRouting.isEmpty() && received.headers().contains("Upgrade");
      Request request = screens ? screened(given) : given;
      latest = request;
      if (CorsPolicy.isPreflight(request)) {
        preflight = request;
      }
      if (step == preRouting.size()) {
        return route(preflight == null ? request : preflight);
      }
      Middleware middleware = preRouting.get(step);
      return rendering.settle(
          request, middleware.handle(request, next -> pass(step + 1, next)), middleware);
    }

    private Response route(Request request) {
      if (request.method() == routed.method()
          && request.encodedPath().equals(routed.encodedPath())
          && request.route().orElse(null) == resolution.match) {
        routed = request;
      } else {
        resolution = resolver.resolve(request);
        routed = prepare(request);
      }
      try {
        preflightAnswered = resolution.preflight;
        return rendering.render(routed, resolution.answer.handle(routed));
      } catch (Throwable failure) {
        return failures.answer(routed, failure);
      }
    }
  }

  /** Puts a router together by hand. */
  public static final class Builder extends RouterSettings<Builder> {
    private final List<RouteDefinition> routes = new ArrayList<>();
    private final List<Middleware> preRouting = new ArrayList<>();
    private final List<Middleware> middleware = new ArrayList<>();
    private TrailingSlash trailingSlash = TrailingSlash.REDIRECT;
    private @Nullable ProblemFormat<?> problems;
    private int invalidStatus = 400;

    private Builder() {}

    /** Adds a route. The order of routes never matters. */
    public Builder route(RouteDefinition route) {
      routes.add(requireNonNull(route, "route"));
      return this;
    }

    /** Adds a route with its own middleware, if it has any. */
    public Builder route(HttpMethod method, String template, Handler handler, Middleware... use) {
      return route(RouteDefinition.of(method, template, handler).use(use));
    }

    /** Adds middleware that runs for every request, and may change which route it takes. */
    public Builder preRouting(Middleware... middleware) {
      preRouting.addAll(List.of(middleware));
      return this;
    }

    /** Adds middleware that runs for every route, before the route's own. */
    public Builder use(Middleware... middleware) {
      this.middleware.addAll(List.of(middleware));
      return this;
    }

    /** Sets the answer to the other spelling of a trailing slash; by default, a redirect. */
    public Builder trailingSlash(TrailingSlash trailingSlash) {
      this.trailingSlash = requireNonNull(trailingSlash, "trailingSlash");
      return this;
    }

    /**
     * Gives every error response a JSON body in this format, in place of RFC 9457 problem details.
     */
    public Builder problems(ProblemFormat<?> format) {
      this.problems = requireNonNull(format, "format");
      return this;
    }

    /**
     * Sets the status code for validation errors, such as 422. The default is 400. Input that
     * cannot be parsed always gets a 400.
     *
     * @throws IllegalArgumentException unless the status is from 400 to 499
     */
    public Builder invalidStatus(int status) {
      if (status < 400 || status > 499) {
        throw new IllegalArgumentException(
            "the status for invalid values is from 400 to 499, not " + status);
      }
      this.invalidStatus = status;
      return this;
    }

    /**
     * Returns the router.
     *
     * @throws IllegalArgumentException if two routes have the same method, and templates that
     *     differ only in the names of their variables
     */
    public Router build() {
      return new Router(this);
    }
  }
}
