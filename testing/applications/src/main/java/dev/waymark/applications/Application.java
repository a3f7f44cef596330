package dev.waymark.applications;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.waymark.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a random application declares, and what the manual says must follow from that.
 *
 * @param released whether it keeps to what the first release had
 */
record Application(boolean released, Guards guards, List<Family> families) {
  /** The type of a family that declares a route. */
  enum Home {
    BASE,
    GENERIC,
    API,
    CLASS
  }

  /** A listed class, with its superclass, its generic superclass and its interface. */
  record Family(String name, Map<Home, Guards> guards, List<Route> routes) {
    Guards guards(Home home) {
      return requireNonNull(guards.get(home));
    }

    /** Returns the type that has the link builders, and whose name is the prefix. */
    String owner(Home home) {
      return name + (home == Home.BASE ? "Base" : home == Home.API ? "Api" : "");
    }
  }

  /**
   * A handler.
   *
   * @param id unique in the application, unlike its name
   * @param overriding the guards on the method that overrides it, if it is inherited
   */
  record Route(
      String id, String name, Home home, List<Value> values, Guards guards, Guards overriding) {
    List<Value> in(Value.Place... places) {
      return values.stream().filter(value -> List.of(places).contains(value.place())).toList();
    }

    HttpMethod method() {
      return in(Value.Place.BODY).isEmpty() ? HttpMethod.GET : HttpMethod.POST;
    }

    String template() {
      return "/"
          + id
          + in(Value.Place.PATH).stream()
              .map(value -> "/{" + value.name() + "}")
              .collect(joining());
    }
  }

  /**
   * Returns an application of one route. Each interface keeps its first, or it would be a marker.
   */
  Application alone(Family family, Route route) {
    List<Route> kept = Stream.of(family.routes().get(0), route).distinct().toList();
    return new Application(
        released, guards, List.of(new Family(family.name(), family.guards(), kept)));
  }

  /** Returns the guards that must run before a handler, in order. */
  List<String> chain(Family family, Route route, String omitted) {
    return around(family, route).flatMap(each -> each.steps(omitted).stream()).distinct().toList();
  }

  /** Returns the origin that may call a route, or "". */
  String origin(Family family, Route route, String omitted) {
    return around(family, route)
        .map(each -> each.origin(omitted))
        .filter(origin -> !origin.isEmpty())
        .reduce("", (far, near) -> near);
  }

  /** Whether any route would have other guards or another policy without an annotation. */
  boolean dependsOn(String mark) {
    return families.stream()
        .anyMatch(
            family ->
                family.routes().stream()
                    .anyMatch(
                        route ->
                            !chain(family, route, mark).equals(chain(family, route, ""))
                                || !origin(family, route, mark).equals(origin(family, route, ""))));
  }

  private Stream<Guards> around(Family family, Route route) {
    boolean ofInterface = route.home() == Home.API || route.home() == Home.CLASS;
    Stream<Guards> ofTypes =
        Stream.of(Home.values())
            .filter(home -> home != Home.API || ofInterface)
            .map(family::guards);
    return Stream.of(Stream.of(guards), ofTypes, Stream.of(route.guards(), route.overriding()))
        .flatMap(each -> each);
  }
}
