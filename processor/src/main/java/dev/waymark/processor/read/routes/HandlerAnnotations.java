package dev.waymark.processor.read.routes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.annotation.Body;
import dev.waymark.annotation.Route;
import dev.waymark.processor.model.ConstrainedHandler;
import dev.waymark.processor.model.JsonAnswer;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.json.ConstraintAnnotations;
import dev.waymark.processor.read.json.JsonViews;
import dev.waymark.processor.read.json.NullableParts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads what Jackson's and Bean Validation's annotations say about a handler. */
final class HandlerAnnotations {
  private HandlerAnnotations() {}

  /** A view on the class holds for each of its handlers that names none. */
  static JsonAnswer answer(Access access, ExecutableElement handler, TypeMirror returned) {
    Map<TypeName, List<Integer>> nullable = new HashMap<>();
    if (!NullableParts.of(returned).isEmpty()) {
      for (TypeMirror part : Scope.partsOf(returned)) {
        if (part.getKind() == TypeKind.DECLARED || part.getKind() == TypeKind.ARRAY) {
          nullable.putIfAbsent(
              TypeName.get(part).withoutAnnotations(),
              NullableParts.of(part).stream().filter(number -> number > 0).toList());
        }
      }
    }
    return new JsonAnswer(
        JsonViews.read(access, List.of(handler, handler.getEnclosingElement())), nullable);
  }

  static Optional<ConstrainedHandler> constrained(Access access, ExecutableElement handler) {
    Scope scope = access.scope();
    List<? extends VariableElement> parameters = handler.getParameters();
    List<Integer> constrained = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (ConstraintAnnotations.isConstrained(parameters.get(i))) {
        constrained.add(i);
      }
    }
    if (constrained.isEmpty() || !ConstraintAnnotations.areEnforced(scope)) {
      return Optional.empty();
    }
    return Optional.of(
        new ConstrainedHandler(
            ClassName.get((TypeElement) handler.getEnclosingElement()),
            parameters.stream()
                .map(
                    each -> TypeName.get(scope.types().erasure(each.asType())).withoutAnnotations())
                .toList(),
            constrained));
  }

  /**
   * Warns of a view that is not on the {@code @Route} method, or on a parameter that is no body.
   */
  static void checkViews(Scope scope, ExecutableElement method, Lineage lineage) {
    List<ExecutableElement> handlers =
        lineage.versionsOf(method).stream().filter(each -> Mirror.isOn(each, Route.class)).toList();
    String reason = "it belongs on the method that has the @Route";
    if (handlers.stream().noneMatch(handler -> isRepeated(method, handler))) {
      JsonViews.ignored(scope, method, reason);
    }
    for (int i = 0; i < method.getParameters().size(); i++) {
      int index = i;
      Element own = method.getParameters().get(i);
      List<? extends Element> theirs =
          handlers.stream().map(handler -> handler.getParameters().get(index)).toList();
      if (theirs.stream().noneMatch(each -> Mirror.isOn(each, Body.class))) {
        JsonViews.ignored(scope, own, "the parameter is no @Body");
      } else if (theirs.stream().noneMatch(each -> isRepeated(own, each))) {
        JsonViews.ignored(scope, own, reason);
      }
    }
  }

  /** A class's view does not reach the routes that it inherits. */
  static void checkView(Scope scope, TypeElement type) {
    if (RouteReader.handlersOf(type).isEmpty()) {
      JsonViews.ignored(scope, type, "it belongs on the type that has the @Route methods");
    }
  }

  private static boolean isRepeated(Element own, Element original) {
    return JsonViews.on(own).equals(JsonViews.on(original));
  }
}
