package dev.waymark.maven;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.MatchedRoute;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.template.Segment;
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
final class Site {
  /**
   * A path that has reached a handler, perhaps by redirects.
   *
   * @param texts the decoded text of each variable of the route
   */
  record Arrival(RouteSpec route, Map<String, List<String>> texts) {}

  private static final class Visit {
    @Nullable Arrival arrival;
  }

  private static final int MAX_REDIRECTS = 5;

  final Contract contract;
  final TemplateIndex index;
  private final Router router;
  private final Map<String, Entrance> byShape = new LinkedHashMap<>();
  private final Map<String, Entrance> bySummary = new HashMap<>();

  Site(Contract contract) {
    this.contract = contract;
    Router.Builder builder = Router.builder().trailingSlash(contract.trailingSlash());
    for (RouteSpec route : contract.routes()) {
      RouteDefinition present =
          RouteDefinition.of(
              route.method(), route.template().text(), request -> note(route, request));
      for (Entrance entrance : route.entrances()) {
        builder.route(entrance.isFormer() ? present.formerly(entrance.template().text()) : present);
        byShape.put(entrance.shape(), entrance);
        bySummary.put(entrance.summary(), entrance);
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
  Optional<Arrival> follow(HttpMethod method, String path) {
    Visit visit = new Visit();
    Optional<String> next = Optional.of(path);
    for (int i = 0; i < MAX_REDIRECTS && next.isPresent(); i++) {
      next =
          router.handle(Request.of(method, next.get()).with(Visit.class, visit)).header("Location");
    }
    return Optional.ofNullable(visit.arrival);
  }

  /** Returns the template that takes exactly this path. */
  Optional<Entrance> match(HttpMethod method, String path) {
    return router.match(method, path).map(match -> bySummary.get(method + " " + match.template()));
  }

  Optional<Entrance> withShape(String shape) {
    return Optional.ofNullable(byShape.get(shape));
  }

  Collection<Entrance> entrances() {
    return byShape.values();
  }

  boolean forgivesSlash() {
    return contract.trailingSlash() != TrailingSlash.STRICT;
  }
}
