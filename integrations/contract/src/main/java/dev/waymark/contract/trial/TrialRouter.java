package dev.waymark.contract.trial;

import static java.util.Objects.requireNonNull;

import dev.waymark.contract.model.Contract;
import dev.waymark.contract.model.RouteSpec;
import dev.waymark.contract.model.RouteTemplate;
import dev.waymark.contract.model.ValueSpec;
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
  private final Map<String, RouteTemplate> byShape = new LinkedHashMap<>();
  private final Map<String, RouteTemplate> bySummary = new HashMap<>();

  public TrialRouter(Contract contract) {
    this.contract = contract;
    Router.Builder builder = Router.builder().trailingSlash(contract.trailingSlash());
    for (RouteSpec route : contract.routes()) {
      RouteDefinition present =
          RouteDefinition.of(
              route.method(), route.template().text(), request -> note(route, request));
      for (RouteTemplate routeTemplate : route.templates()) {
        builder.route(
            routeTemplate.isFormer() ? present.formerly(routeTemplate.template().text()) : present);
        byShape.put(routeTemplate.shape(), routeTemplate);
        bySummary.put(routeTemplate.summary(), routeTemplate);
      }
    }
    router = builder.build();
    index = new TemplateIndex(byShape.values());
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
  public Optional<RouteTemplate> match(HttpMethod method, String path) {
    return router.match(method, path).map(match -> bySummary.get(method + " " + match.template()));
  }

  /** Whether a path that both templates take goes to the rival. */
  public boolean outranks(Template rival, Template own) {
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
    return Segment.comparePrecedence(rival, own) < 0;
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
