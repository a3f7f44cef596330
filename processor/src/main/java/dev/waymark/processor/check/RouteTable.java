package dev.waymark.processor.check;

import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Template;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.RouteModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Notices two routes with one method and one shape. Former templates are routes too. */
final class RouteTable {
  /** A template that an earlier route already has, with a description of each of the two. */
  record Clash(Origin origin, String later, String earlier, Object earlierOwner) {}

  private record Taken(String description, Object owner) {}

  private final Map<String, Taken> taken = new HashMap<>();

  /** Takes a literal GET path for a route that no handler declares. */
  void reserve(String path, String name) {
    taken.put(
        HttpMethod.GET + Template.parse(path).shape(),
        new Taken(name + " (GET " + path + ")", name));
  }

  /** Adds a route under a name such as {@code Products.show}, and returns what it clashes with. */
  List<Clash> add(RouteModel route, String name, Object owner) {
    List<Clash> clashes = new ArrayList<>();
    for (Located<Template> template :
        Stream.concat(Stream.of(route.template()), route.formerly().stream()).toList()) {
      String description = name + " (" + route.method() + " " + template.value().text() + ")";
      Taken earlier =
          taken.putIfAbsent(
              route.method() + template.value().shape(), new Taken(description, owner));
      if (earlier != null) {
        clashes.add(new Clash(template.origin(), description, earlier.description, earlier.owner));
      }
    }
    return clashes;
  }
}
