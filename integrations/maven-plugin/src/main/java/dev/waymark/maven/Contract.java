package dev.waymark.maven;

import dev.waymark.codec.EnumCodec;
import dev.waymark.routing.TrailingSlash;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The URLs of one application.
 *
 * @param routerClass the generated router's name, which only a manifest has
 * @param facts the lines that it was read from
 */
record Contract(
    String app,
    String routerClass,
    TrailingSlash trailingSlash,
    List<RouteSpec> routes,
    List<Fact> facts) {

  static Contract of(String app, List<Fact> facts) {
    Facts own = new Facts(0);
    Map<List<String>, List<Fact>> byRoute = new LinkedHashMap<>();
    for (Fact fact : facts) {
      if (fact.word(0).startsWith("/")) {
        byRoute
            .computeIfAbsent(List.of(fact.word(0), fact.word(1)), key -> new ArrayList<>())
            .add(fact);
      } else {
        own.add(fact);
      }
    }
    String routerClass = own.one("router").orElse("");
    Optional<String> slash = own.one("trailing-slash");
    own.finish();
    TrailingSlash mode =
        Stream.of(TrailingSlash.values())
            .filter(value -> slash.equals(Optional.of(EnumCodec.wireName(value.name()))))
            .findFirst()
            .orElseThrow(
                () ->
                    new ContractException(
                        Fact.spell(app)
                            + " needs a line trailing-slash with redirect, accept or strict"));
    List<RouteSpec> routes = new ArrayList<>();
    Map<String, Fact> shapes = new HashMap<>();
    for (List<Fact> lines : byRoute.values()) {
      RouteSpec route = RouteSpec.of(lines);
      for (Entrance entrance : route.entrances()) {
        Fact earlier = shapes.putIfAbsent(entrance.shape(), lines.get(0));
        if (earlier != null) {
          throw lines.get(0).refused("takes the same URLs as line " + earlier.line());
        }
      }
      routes.add(route);
    }
    routes.sort(
        Comparator.comparing((RouteSpec route) -> route.template().text())
            .thenComparing(RouteSpec::method));
    return new Contract(app, routerClass, mode, List.copyOf(routes), List.copyOf(facts));
  }

  /** Returns what is left of this application once it is deleted. */
  Contract emptied() {
    return new Contract(app, routerClass, trailingSlash, List.of(), List.of());
  }
}
