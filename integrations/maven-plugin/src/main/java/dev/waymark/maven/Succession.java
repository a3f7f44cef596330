package dev.waymark.maven;

import static java.util.stream.Collectors.joining;

import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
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
final class Succession {
  private final Map<String, Entrance> heirs = new HashMap<>();

  Succession(Site before, Site after) {
    Map<String, List<Entrance>> unclaimed = new HashMap<>();
    for (Entrance entrance : after.entrances()) {
      if (before.withShape(entrance.shape()).isPresent()) {
        heirs.put(entrance.shape(), entrance);
      } else {
        unclaimed.computeIfAbsent(outline(entrance), key -> new ArrayList<>()).add(entrance);
      }
    }
    // The closest pairs go first, so that two constraints that change at once are not crossed.
    for (int distance = 0; distance <= 3; distance++) {
      for (Entrance old : before.entrances()) {
        List<Entrance> choices = unclaimed.getOrDefault(outline(old), new ArrayList<>());
        for (int i = 0; i < choices.size() && !heirs.containsKey(old.shape()); i++) {
          if (distance(old, choices.get(i)) == distance) {
            heirs.put(old.shape(), choices.remove(i));
          }
        }
      }
    }
  }

  Optional<Entrance> heirOf(Entrance old) {
    return Optional.ofNullable(heirs.get(old.shape()));
  }

  Optional<RouteSpec> heirOf(RouteSpec old) {
    return heirOf(old.entrances().get(0)).map(Entrance::route);
  }

  private static String outline(Entrance entrance) {
    return TemplateIndex.segments(entrance.template()).stream()
        .map(s -> s.kind() == Segment.Kind.LITERAL ? s.prefix() : s.prefix() + "{}" + s.suffix())
        .collect(joining("/", entrance.route().method() + " /", ""));
  }

  private static int distance(Entrance old, Entrance now) {
    return (names(old.template()).equals(names(now.template())) ? 0 : 2)
        + (old.template().text().endsWith("/") == now.template().text().endsWith("/") ? 0 : 1);
  }

  static List<String> names(Template template) {
    return template.variables().stream().map(Segment::name).toList();
  }
}
