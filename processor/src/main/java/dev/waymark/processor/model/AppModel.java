package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import dev.waymark.routing.TrailingSlash;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A {@code @WebApp}.
 *
 * @param guard the context types of which each route needs one, unless it is public
 */
public record AppModel(
    TypeModel type,
    List<ServedClass> classes,
    List<MiddlewareModel> preRouting,
    List<MiddlewareModel> use,
    Optional<CorsModel> cors,
    TrailingSlash trailingSlash,
    List<ClassName> guard,
    ErrorSettings errors,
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

  /** Returns the first middleware on the way to a route that provides one of the guard's types. */
  public Optional<MiddlewareModel> guardOf(ServedRoute route) {
    return guardAmong(chain(route));
  }

  /** As {@link #guardOf}, for any chain. */
  public Optional<MiddlewareModel> guardAmong(List<MiddlewareModel> chain) {
    return chain.stream().filter(step -> !Collections.disjoint(step.provides(), guard)).findFirst();
  }

  /** Returns the exceptions with a status that a route's middleware and its handler declare. */
  public Stream<FailureModel> failures(ServedRoute route) {
    return Stream.concat(
        chain(route).stream().flatMap(step -> step.failures().stream()), route.failures().stream());
  }

  /** Returns the application's policy and that of each route. */
  public Stream<CorsModel> policies() {
    return Stream.concat(cors.stream(), routes().flatMap(route -> route.cors().stream()));
  }

  /**
   * Returns each class that the router needs an instance of: route classes, middleware, the sources
   * of CORS policies, and then the format of errors. It is the order of the parameters of {@code
   * builder(...)}.
   */
  public List<Instance> instances() {
    Set<Instance> all = new LinkedHashSet<>();
    classes.forEach(served -> all.add(served.instance()));
    preRouting.forEach(step -> all.add(step.instance()));
    use.forEach(step -> all.add(step.instance()));
    routes().forEach(route -> route.middleware().forEach(step -> all.add(step.instance())));
    policies().forEach(policy -> all.addAll(policy.instances()));
    errors.format().ifPresent(format -> all.add(format.instance()));
    return List.copyOf(all);
  }
}
