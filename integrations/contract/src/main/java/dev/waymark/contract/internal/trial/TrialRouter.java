package dev.waymark.contract.internal.trial;

import static java.util.Objects.requireNonNull;

import dev.waymark.contract.internal.model.Contract;
import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.MatchedRoute;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import dev.waymark.routing.RouteDefinition;
import dev.waymark.routing.Router;
import dev.waymark.routing.TrailingSlash;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A contract on the runtime's own router, so that a path can be tried on it. */
public final class TrialRouter {
  /**
   * A path that has reached a handler, perhaps by redirects.
   *
   * @param texts the decoded text of each variable of the route
   */
  public record Arrival(RouteSpec route, Map<String, List<String>> texts) {}

  private static final class Visit {
    @Nullable Arrival arrival;
  }

  private static final int MAX_REDIRECTS = 5;

  private final Contract contract;
  private final TemplateIndex index;
  private final Router router;
  private final SpringRouter spring;
  private final boolean isSpring;
  private final Map<String, RouteTemplate> byShape = new LinkedHashMap<>();
  private final Map<String, RouteTemplate> bySummary = new HashMap<>();

  public TrialRouter(Contract contract) {
    this.contract = contract;
    this.isSpring = contract.isSpring();
    Router.Builder builder = Router.builder().trailingSlash(contract.trailingSlash());
    for (RouteSpec route : contract.routes()) {

      for (RouteTemplate routeTemplate : route.templates()) {
        if (route.spring().isEmpty()) {
          builder.route(
              routeTemplate.isFormer()
                  ? definition(route).formerly(routeTemplate.template().text())
                  : definition(route));
        }
        byShape.put(routeTemplate.shape(), routeTemplate);
        bySummary.put(routeTemplate.summary(), routeTemplate);
      }
    }
    router = builder.build();
    spring = new SpringRouter(contract);
    index = new TemplateIndex(byShape.values());
  }

  private static RouteDefinition definition(RouteSpec route) {
    return RouteDefinition.of(
        route.method(), route.template().text(), request -> note(route, request));
  }

  private static Response note(RouteSpec route, Request request) {
    MatchedRoute match = request.route().orElseThrow();
    Map<String, List<String>> texts = new HashMap<>();
    for (Segment variable : route.template().variables()) {
      List<String> values =
          variable.kind() == Segment.Kind.REST
              ? match.rest()
              : List.of(match.value(variable.name()));
      ValueSpec type = requireNonNull(route.variables().get(variable.name()));
      if (values.stream().anyMatch(text -> type.read(text).isEmpty())) {
        return Response.notFound();
      }
      texts.put(variable.name(), values);
    }
    request.context(Visit.class).arrival = new Arrival(route, texts);
    return Response.noContent();
  }

  /** Requests a path with the method of a route, and with all else that the route demands. */
  public Optional<Arrival> follow(RouteSpec like, String path) {
    return like.spring().isPresent() ? spring.follow(like, path) : follow(like.method(), path);
  }

  /** Requests a path as a browser would; empty if it ends in an error. */
  public Optional<Arrival> follow(HttpMethod method, String path) {
    Visit visit = new Visit();
    Optional<String> next = Optional.of(path);
    for (int i = 0; i < MAX_REDIRECTS && next.isPresent(); i++) {
      next =
          router.handle(Request.of(method, next.get()).with(Visit.class, visit)).header("Location");
    }
    return Optional.ofNullable(visit.arrival);
  }

  /** Returns the template that takes exactly this path. */
  public Optional<RouteTemplate> match(RouteSpec like, String path) {
    if (like.spring().isPresent()) {
      return spring.match(like, path).map(RouteSpec::present);
    }
    HttpMethod method = like.method();
    return router.match(method, path).map(match -> bySummary.get(method + " " + match.template()));
  }

  /** Whether a path that both templates take goes to the rival. */
  public boolean outranks(Template rival, Template own) {
    if (isSpring) {
      return spring.pattern(rival).comparePrecedence(spring.pattern(own)) <= 0;
    }
    for (int i = 0; i < Math.min(rival.segments().size(), own.segments().size()); i++) {
      int order = Segment.comparePrecedence(rival.segments().get(i), own.segments().get(i));
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  /** Whether a rival's segment is tried before another in the same place. */
  public boolean outranks(Segment rival, Segment own) {
    // Spring weighs whole paths, so any other segment may win.
    return isSpring
        ? !rival.shape().equals(own.shape())
        : Segment.comparePrecedence(rival, own) < 0;
  }

  /** Describes each pair of Spring handlers between which some request would get a 500. */
  public List<String> ambiguities() {
    return spring.ambiguities(index);
  }

  public Contract contract() {
    return contract;
  }

  /** Returns the templates, of any method, that may share a path with this one. */
  public List<RouteTemplate> near(Template template) {
    return index.near(template);
  }

  public Optional<RouteTemplate> withShape(String shape) {
    return Optional.ofNullable(byShape.get(shape));
  }

  public Collection<RouteTemplate> templates() {
    return byShape.values();
  }

  public boolean forgivesSlash() {
    return contract.trailingSlash() != TrailingSlash.STRICT;
  }
}
