package dev.waymark.routing;

import static java.util.Objects.requireNonNull;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.internal.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One route of a router that is built by hand, with its own middleware and CORS policy. {@link
 * Router#routes()} lists every route in this form, generated ones too. Immutable.
 *
 * <pre>{@code
 * RouteDefinition status =
 *     RouteDefinition.of(HttpMethod.GET, "/status", request -> Response.text("open"))
 *         .use(new RateLimit())
 *         .withoutCors();
 *
 * Router.builder().route(status).route(status.formerly("/ping")).build();
 * }</pre>
 */
public final class RouteDefinition {
  private final HttpMethod method;
  private final Template template;
  private final Handler handler;
  private final String name;
  private final List<Middleware> middleware;
  private final @Nullable CorsPolicy cors;
  private final boolean inheritsCors;
  private final boolean webSocket;

  private RouteDefinition(
      HttpMethod method,
      Template template,
      Handler handler,
      String name,
      List<Middleware> middleware,
      @Nullable CorsPolicy cors,
      boolean inheritsCors,
      boolean webSocket) {
    this.method = requireNonNull(method, "method");
    this.template = template;
    this.handler = requireNonNull(handler, "handler");
    this.name = name;
    this.middleware = middleware;
    this.cors = cors;
    this.inheritsCors = inheritsCors;
    this.webSocket = webSocket;
  }

  /**
   * Returns a route with no middleware of its own, under its router's CORS policy. The handler
   * finds its path values in {@link Request#route()}.
   *
   * @throws IllegalArgumentException if the template is invalid
   */
  public static RouteDefinition of(HttpMethod method, String template, Handler handler) {
    return new RouteDefinition(
        method, Template.parse(template), handler, "", List.of(), null, true, false);
  }

  /** Returns this route with a name for listings. */
  public RouteDefinition named(String name) {
    return new RouteDefinition(
        method, template, handler, name, middleware, cors, inheritsCors, webSocket);
  }

  /** Returns this route with more middleware, which runs after what it has. */
  public RouteDefinition use(Middleware... more) {
    List<Middleware> all = concat(middleware, List.of(more));
    return new RouteDefinition(method, template, handler, name, all, cors, inheritsCors, webSocket);
  }

  /** Returns this route with a policy in place of its router's. */
  public RouteDefinition withCors(CorsPolicy policy) {
    requireNonNull(policy, "policy");
    return new RouteDefinition(
        method, template, handler, name, middleware, policy, false, webSocket);
  }

  /** Returns this route with no CORS, whatever its router's policy is. */
  public RouteDefinition withoutCors() {
    return new RouteDefinition(method, template, handler, name, middleware, null, false, webSocket);
  }

  /**
   * Returns a copy that is marked as a WebSocket route. The router then checks the request's origin
   * before the route's middleware runs.
   *
   * <p>A page on another origin gets a 403, unless the route's CORS policy allows that origin. If
   * the policy allows the origin but no credentials, the request goes on without its cookies.
   *
   * @throws IllegalStateException if the method is not GET
   */
  public RouteDefinition webSocket() {
    if (method != HttpMethod.GET) {
      throw new IllegalStateException("a WebSocket route takes GET, unlike " + this);
    }
    return new RouteDefinition(
        method, template, handler, name, middleware, cors, inheritsCors, true);
  }

  /**
   * Returns a second route, which redirects an old template to this route. The redirect is a 308
   * that keeps the query. Add both routes to the router.
   *
   * @throws IllegalArgumentException if that template lacks one of this route's variables
   */
  public RouteDefinition formerly(String formerTemplate) {
    Template former = Template.parse(formerTemplate);
    Handler redirect = new Moved(former, template);
    return new RouteDefinition(
        method, former, redirect, name, List.of(), cors, inheritsCors, false);
  }

  /** Returns this route as a router with these settings serves it. */
  RouteDefinition within(List<Middleware> first, @Nullable CorsPolicy fallback) {
    // A redirect runs no middleware, as that of a trailing slash does not; its target will.
    List<Middleware> all = handler instanceof Moved ? middleware : concat(first, middleware);
    return new RouteDefinition(
        method, template, handler, name, all, inheritsCors ? fallback : cors, false, webSocket);
  }

  private static List<Middleware> concat(List<Middleware> first, List<Middleware> second) {
    List<Middleware> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }

  Template parsedTemplate() {
    return template;
  }

  Handler handler() {
    return handler;
  }

  /** Returns the method. */
  public HttpMethod method() {
    return method;
  }

  /** Returns the template, such as {@code /products/{id}}. */
  public String template() {
    return template.text();
  }

  /** Returns the name, such as {@code Products.show}, or "". */
  public String name() {
    return name;
  }

  /**
   * Returns the middleware in the order in which it runs. For a route from {@link Router#routes()},
   * the list starts with the application's middleware.
   */
  public List<Middleware> middleware() {
    return middleware;
  }

  /**
   * Returns the CORS policy, or empty if there is none. For a route from {@link Router#routes()},
   * that may be the application's policy.
   */
  public Optional<CorsPolicy> cors() {
    return Optional.ofNullable(cors);
  }

  /** Whether the route is marked as one that opens a WebSocket. */
  public boolean isWebSocket() {
    return webSocket;
  }

  /** Describes the route in one line. */
  @Override
  public String toString() {
    StringJoiner chain = new StringJoiner(", ", " via ", "").setEmptyValue("");
    for (Middleware step : middleware) {
      chain.add(step.getClass().getSimpleName());
    }
    return method
        + " "
        + template()
        + (webSocket ? " (WebSocket)" : "")
        + (name.isEmpty() ? "" : " -> " + name)
        + chain
        + (cors == null ? "" : " (CORS: " + cors + ")");
  }
}
