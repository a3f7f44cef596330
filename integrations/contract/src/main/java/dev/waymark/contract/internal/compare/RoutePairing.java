package dev.waymark.contract.internal.compare;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.Templates;
import dev.waymark.contract.internal.trial.TrialRouter;
import dev.waymark.internal.template.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which template of today stands for which of the lock. Names play no part, so that handlers and
 * variables can be renamed. An equal shape decides; failing that, a new template that differs only
 * in its constraints, its trailing slash, or in that its last variable now takes the rest.
 */
final class RoutePairing {
  private final Map<String, RouteTemplate> successors = new HashMap<>();

  RoutePairing(TrialRouter before, TrialRouter after) {
    Map<String, List<RouteTemplate>> unclaimed = new HashMap<>();
    for (RouteTemplate routeTemplate : after.templates()) {
      if (before.withShape(routeTemplate.shape()).isPresent()) {
        successors.put(routeTemplate.shape(), routeTemplate);
      } else {
        unclaimed
            .computeIfAbsent(outline(routeTemplate), key -> new ArrayList<>())
            .add(routeTemplate);
      }
    }
    // The closest pairs go first, so that two constraints that change at once are not crossed.
    for (int distance = 0; distance <= 3; distance++) {
      for (RouteTemplate old : before.templates()) {
        List<RouteTemplate> choices = unclaimed.getOrDefault(outline(old), new ArrayList<>());
        for (int i = 0; i < choices.size() && !successors.containsKey(old.shape()); i++) {
          if (distance(old, choices.get(i)) == distance) {
            successors.put(old.shape(), choices.remove(i));
          }
        }
      }
    }
  }

  Optional<RouteTemplate> successorOf(RouteTemplate old) {
    return Optional.ofNullable(successors.get(old.shape()));
  }

  Optional<RouteSpec> successorOf(RouteSpec old) {
    return successorOf(old.present()).map(RouteTemplate::route);
  }

  private static String outline(RouteTemplate routeTemplate) {
    return Templates.segments(routeTemplate.template()).stream()
        .map(s -> s.kind() == Segment.Kind.LITERAL ? s.prefix() : s.prefix() + "{}" + s.suffix())
        .collect(joining("/", routeTemplate.route().method() + " /", ""));
  }

  private static int distance(RouteTemplate old, RouteTemplate now) {
    return (Templates.names(old.template()).equals(Templates.names(now.template())) ? 0 : 2)
        + (old.template().text().endsWith("/") == now.template().text().endsWith("/") ? 0 : 1);
  }
}
