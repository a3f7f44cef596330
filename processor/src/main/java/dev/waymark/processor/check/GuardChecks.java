package dev.waymark.processor.check;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.CredentialsModel;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.WarningCode;
import java.util.Optional;
import javax.lang.model.element.ElementKind;

/** Holds each route of an application to {@code @WebApp(guard = ...)}. */
final class GuardChecks {
  private GuardChecks() {}

  static void check(AppModel app, Problems problems) {
    if (app.guard().isEmpty()) {
      app.routes()
          .flatMap(route -> route.open().stream())
          .findFirst()
          .ifPresent(
              open ->
                  problems.warn(
                      open,
                      WarningCode.IGNORED_ANNOTATION,
                      "Public",
                      app.type().shortName()
                          + " has no @WebApp(guard = ...), so no route needs it"));
      return;
    }
    for (ServedClass served : app.classes()) {
      served.routes().forEach(route -> check(app, served, route, problems));
    }
  }

  private static void check(
      AppModel app, ServedClass served, ServedRoute route, Problems problems) {
    Optional<MiddlewareModel> guard = app.guardOf(route);
    String name = served.nameOf(route.route());
    if (guard.isEmpty() && route.open().isEmpty()) {
      String hint =
          app.chain(route).stream()
              .filter(step -> step.credentials().filter(CredentialsModel::optional).isPresent())
              .findFirst()
              .map(step -> " " + step.simpleName() + " is optional, and lets anyone pass.")
              .orElse("");
      problems.add(
          route.route().name().origin(),
          ErrorCode.UNGUARDED_ROUTE,
          name,
          route.route().summary(),
          app.guard().stream().map(ClassName::simpleName).collect(joining(" or ")),
          hint);
    } else if (guard.isPresent()) {
      // On a class it is the default, which a handler's own guard may override.
      route
          .open()
          .filter(open -> open.element().getKind() == ElementKind.METHOD)
          .ifPresent(
              open ->
                  problems.warn(
                      open,
                      WarningCode.IGNORED_ANNOTATION,
                      "Public",
                      guard.get().simpleName()
                          + " still guards "
                          + name
                          + ", since @Public takes no middleware away"));
    }
  }
}
