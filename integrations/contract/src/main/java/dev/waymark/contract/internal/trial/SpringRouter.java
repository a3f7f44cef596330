package dev.waymark.contract.internal.trial;

import dev.waymark.contract.internal.model.Contract;
import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.internal.Percent;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import dev.waymark.spring.internal.MappingPattern;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Chooses among the handlers of Spring controllers as Spring does. */
final class SpringRouter {
  private final List<RouteSpec> routes;
  private final Map<String, MappingPattern> patterns = new HashMap<>();

  SpringRouter(Contract contract) {
    routes = contract.routes().stream().filter(route -> route.spring().isPresent()).toList();
  }

  MappingPattern pattern(Template template) {
    return patterns.computeIfAbsent(template.text(), MappingPattern::new);
  }

  /** Returns the route that takes a path. Of several that tie, it is the one asked about. */
  Optional<RouteSpec> match(RouteSpec like, String path) {
    List<RouteSpec> best = best(like, segments(path));
    return best.stream()
        .filter(route -> route.summary().equals(like.summary()))
        .findFirst()
        .or(() -> best.stream().findFirst());
  }

  /** Returns nothing for a 404, for a value that cannot be converted, and for a tie. */
  Optional<TrialRouter.Arrival> follow(RouteSpec like, String path) {
    List<String> segments = segments(path);
    List<RouteSpec> best = best(like, segments);
    if (best.size() != 1) {
      return Optional.empty();
    }
    RouteSpec route = best.get(0);
    Map<String, List<String>> texts = new HashMap<>();
    for (Segment variable : route.template().variables()) {
      int at = route.template().segments().indexOf(variable);
      List<String> values =
          segments
              .subList(at, variable.kind() == Segment.Kind.REST ? segments.size() : at + 1)
              .stream()
              .map(
                  text ->
                      text.substring(
                          variable.prefix().length(), text.length() - variable.suffix().length()))
              .toList();
      if (values.stream().anyMatch(text -> route.present().type(variable).read(text).isEmpty())) {
        return Optional.empty();
      }
      texts.put(variable.name(), values);
    }
    return Optional.of(new TrialRouter.Arrival(route, texts));
  }

  List<String> ambiguities(TemplateIndex index) {
    Set<String> found = new TreeSet<>();
    for (RouteSpec route : routes) {
      for (RouteTemplate near : index.near(route.template())) {
        RouteSpec other = near.route();
        if (other.method() == route.method()
            && route.summary().compareTo(other.summary()) < 0
            && route.conditions().equals(other.conditions())) {
          pattern(route.template())
              .sharedPath(pattern(other.template()))
              .filter(
                  path ->
                      best(route, List.of(path.substring(1).split("/", -1)))
                          .containsAll(List.of(route, other)))
              .ifPresent(
                  path ->
                      found.add(
                          "Spring answers "
                              + path
                              + " with a 500: it cannot choose between "
                              + describe(route)
                              + " and "
                              + describe(other)
                              + ". Change one path, or give both regexes that exclude each other."));
        }
      }
    }
    return List.copyOf(found);
  }

  private static String describe(RouteSpec route) {
    return route.template().text() + " of " + route.serving().handler();
  }

  private List<RouteSpec> best(RouteSpec like, List<String> path) {
    Comparator<RouteSpec> order =
        Comparator.comparing(
                (RouteSpec route) -> pattern(route.template()), MappingPattern::comparePrecedence)
            .thenComparing(route -> -route.needs().size())
            .thenComparing(route -> !route.conditions().equals(like.conditions()))
            .thenComparing(route -> route.spring().orElseThrow().anyMethod());
    List<RouteSpec> matches =
        routes.stream()
            .filter(
                route ->
                    route.method() == like.method()
                        && like.needs().containsAll(route.needs())
                        && pattern(route.template()).matches(path))
            .sorted(order)
            .toList();
    return matches.stream().filter(route -> order.compare(route, matches.get(0)) == 0).toList();
  }

  private static List<String> segments(String path) {
    return Stream.of(path.substring(1).split("/", -1))
        .map(text -> Objects.toString(Percent.decode(text, 0, text.length(), false), text))
        .toList();
  }
}
