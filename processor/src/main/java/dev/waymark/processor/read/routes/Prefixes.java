package dev.waymark.processor.read.routes;

import dev.waymark.annotation.Route;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Reads {@code @Route} on types. */
final class Prefixes {
  private Prefixes() {}

  /** Returns the prefixes of some types, joined in order; nothing if one is no valid template. */
  static Optional<String> of(Scope scope, List<TypeElement> types) {
    String joined = "";
    for (TypeElement type : types) {
      Optional<Mirror> route = Mirror.find(type, Route.class);
      String prefix = route.map(found -> found.string("value")).orElse("");
      if (!prefix.isEmpty()) {
        if (TemplateReader.parse(scope, prefix, route.orElseThrow().origin("value")).isEmpty()) {
          return Optional.empty();
        }
        joined = TemplateReader.join(joined, prefix);
      }
    }
    return Optional.of(joined);
  }

  /**
   * Reports a prefix that holds for no route, or not for all.
   *
   * @param handlers all routes of the type
   */
  static void check(Scope scope, TypeElement type, List<Inheritance.Handler> handlers) {
    Mirror route = Mirror.find(type, Route.class).orElse(null);
    if (route == null) {
      return;
    }
    if (Stream.of("value", "inherited").filter(route::isSet).count() < route.setCount()) {
      scope.misplaced(route, "on a type it takes a path and inherited, and nothing else");
    }
    List<Inheritance.Handler> outside =
        handlers.stream().filter(handler -> !handler.owner().equals(type)).toList();
    if (outside.size() == handlers.size()) {
      scope
          .problems()
          .add(
              route.origin(),
              ErrorCode.NO_ROUTES,
              type.getSimpleName(),
              outside.isEmpty()
                  ? "remove this annotation"
                  : "set inherited = true to put the routes that it inherits under this prefix");
    } else if (route.flag("inherited") && Inheritance.inherited(scope, type).isEmpty()) {
      scope.misplaced(route, "inherited is set, and the type inherits no routes");
    } else if (!outside.isEmpty()
        && !route.isSet("inherited")
        && route.string("value").length() > 1
        && scope.isSource(type)) {
      Inheritance.Handler first = outside.get(0);
      scope
          .problems()
          .warn(
              route.origin("value"),
              WarningCode.INHERITED_PREFIX,
              route.string("value"),
              first.declaring().getSimpleName() + "." + first.method().getSimpleName());
    }
  }
}
