package dev.waymark.processor.read.routes;

import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Status;
import dev.waymark.http.Middleware;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks {@code @Status}, {@code @Credentials} and {@code @Public} where they stand. */
public final class StatusPlacement {
  private StatusPlacement() {}

  public static void check(Scope scope, TypeElement type) {
    CredentialsReader.check(scope, type);
    Lineage lineage = Lineage.of(scope, type);
    Mirror.find(type, Status.class).ifPresent(status -> checkType(scope, type, lineage, status));
    if (type.getKind() != ElementKind.ANNOTATION_TYPE && lineage.routeTypes().isEmpty()) {
      Mirror.find(type, Public.class)
          .ifPresent(
              open ->
                  scope.misplaced(
                      open,
                      "the type has no routes, and those of its subclasses are not public by it"));
    }
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (!Mirror.isOn(method, Route.class)) {
        Mirror.find(method, Status.class)
            .ifPresent(
                status -> scope.misplaced(status, "it belongs on the method that has the @Route"));
      }
      if (!lineage.isHandler(method)) {
        Mirror.find(method, Public.class)
            .ifPresent(open -> scope.misplaced(open, "the method has no @Route"));
      }
    }
  }

  private static void checkType(Scope scope, TypeElement type, Lineage lineage, Mirror annotation) {
    Located<Integer> status = annotation.get("value", Integer.class);
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      scope.misplaced(annotation, "it is not read through another annotation");
    } else if (!lineage.routeTypes().isEmpty()
        || scope.asSupertype(type.asType(), Middleware.class).isPresent()) {
      scope.misplaced(
          annotation, "it belongs on a handler, on an exception, or on the type of a result");
    } else if (scope.asSupertype(type.asType(), Throwable.class).isEmpty()) {
      StatusReader.checkBody(scope, status, type);
    } else if (!FailureReader.isValid(status.value())) {
      scope
          .problems()
          .add(
              status.origin(),
              ErrorCode.INVALID_STATUS,
              status.value(),
              "an exception is an error, from 400 to 599",
              "Return a result for any other");
    }
  }
}
