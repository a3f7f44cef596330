package dev.waymark.processor.model;

import dev.waymark.routing.TrailingSlash;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A {@code @WebApp}. */
public record AppModel(
    TypeModel type,
    List<ServedClass> classes,
    List<MiddlewareModel> preRouting,
    List<MiddlewareModel> use,
    Optional<CorsModel> cors,
    TrailingSlash trailingSlash,
    OpenApiModel openApi) {
  public Stream<ServedRoute> routes() {
    return classes.stream().flatMap(served -> served.routes().stream());
  }

  /** Returns the middleware that every route has, in order. */
  public List<MiddlewareModel> chain() {
    return Stream.concat(preRouting.stream(), use.stream()).toList();
  }

  /** Returns all middleware that a request passes on its way to a route, in order. */
  public List<MiddlewareModel> chain(ServedRoute route) {
    return Stream.concat(chain().stream(), route.middleware().stream()).toList();
  }

  /** Returns the application's policy and that of each route. */
  public Stream<CorsModel> policies() {
    return Stream.concat(cors.stream(), routes().flatMap(route -> route.cors().stream()));
  }

  /**
   * Returns each class that the router needs an instance of: route classes, middleware, and then
   * the sources of CORS policies. It is the order of the parameters of {@code builder(...)}.
   */
  public List<Instance> instances() {
    Set<Instance> all = new LinkedHashSet<>();
    classes.forEach(served -> all.add(served.instance()));
    preRouting.forEach(step -> all.add(step.instance()));
    use.forEach(step -> all.add(step.instance()));
    routes().forEach(route -> route.middleware().forEach(step -> all.add(step.instance())));
    policies().forEach(policy -> all.addAll(policy.instances()));
    return List.copyOf(all);
  }
}
