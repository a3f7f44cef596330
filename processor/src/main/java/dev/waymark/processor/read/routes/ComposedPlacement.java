package dev.waymark.processor.read.routes;

import com.palantir.javapoet.ClassName;
import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Provides;
import dev.waymark.annotation.Requires;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.annotation.WithCodec;
import dev.waymark.http.Middleware;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds composed annotations that nothing would read, and those that are declared amiss. */
final class ComposedPlacement {
  private final Scope scope;
  private final TypeElement type;
  private final Lineage lineage;
  private final Predicate<ExecutableElement> isHandler;

  ComposedPlacement(
      Scope scope, TypeElement type, Lineage lineage, Predicate<ExecutableElement> isHandler) {
    this.scope = scope;
    this.type = type;
    this.lineage = lineage;
    this.isHandler = isHandler;
  }

  void check() {
    for (Element element : Placement.elementsOf(type)) {
      for (Mirror composed : composedOn(element)) {
        if (!isRead(element, composed) && !isCopy(element, composed)) {
          scope.ignored(composed, reason(element));
        }
      }
    }
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      checkDeclaration();
    }
  }

  static List<Mirror> composedOn(Element element) {
    return Composition.on(element).stream()
        .filter(guard -> !Composition.isLeaf(guard.type()))
        .toList();
  }

  /** The compiler copies what is written on a record's component to its field and its accessor. */
  private boolean isCopy(Element element, Mirror composed) {
    return type.getKind() == ElementKind.RECORD
        && element.getKind() != ElementKind.FIELD
        && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(field -> field.getSimpleName().equals(element.getSimpleName()))
            .anyMatch(
                field ->
                    composedOn(field).stream()
                        .anyMatch(other -> other.name().equals(composed.name())));
  }

  private boolean isRead(Element element, Mirror composed) {
    boolean open =
        (type.getModifiers().contains(Modifier.ABSTRACT) || type.getKind().isInterface())
            && !Mirror.isOn(type, WebApp.class);
    if (element.getKind() == ElementKind.METHOD) {
      return isHandler.test((ExecutableElement) element) && !hasOnly(composed, Provides.class);
    } else if (!element.equals(type)) {
      return false;
    } else if (open || !lineage.routeTypes().isEmpty()) {
      return true;
    } else if (Mirror.isOn(type, WebApp.class)) {
      return hasOnly(composed, Cors.class);
    }
    return scope.asSupertype(type.asType(), Middleware.class).isPresent()
        && hasOnly(composed, Provides.class, Requires.class);
  }

  private boolean hasOnly(Mirror composed, Class<?>... read) {
    return Composition.COMPOSABLE.stream()
        .filter(part -> !List.of(read).contains(part))
        .allMatch(part -> Composition.find(scope, composed.type(), part).isEmpty());
  }

  private String reason(Element element) {
    if (element.getKind() == ElementKind.METHOD) {
      return "the method has no @Route";
    } else if (!element.equals(type)) {
      return "it holds for a route class or a handler";
    }
    return Mirror.isOn(type, WebApp.class)
        ? "an application lists its middleware in @WebApp(use = ...)"
        : "the class has no routes";
  }

  private void checkDeclaration() {
    Mirror.find(type, WithCodec.class)
        .ifPresent(codec -> scope.ignored(codec, "it is not read through another annotation"));
    if (!Composition.isGuard(type)) {
      return;
    }
    if (Mirror.retentionOf(type) == RetentionPolicy.SOURCE) {
      scope
          .problems()
          .warn(
              Mirror.find(type, Retention.class).orElseThrow().origin(),
              WarningCode.DISCARDED_GUARD,
              type.getSimpleName());
    }
    List<Located<TypeMirror>> used =
        Composition.find(scope, type, Use.class).stream()
            .flatMap(use -> use.annotation().list("value", TypeMirror.class).stream())
            .toList();
    if (!used.isEmpty()
        && !ElementFilter.methodsIn(type.getEnclosedElements()).isEmpty()
        && used.stream().noneMatch(middleware -> requiresThis(middleware.value()))) {
      scope.problems().warn(Origin.of(type), WarningCode.UNREAD_VALUES, type.getSimpleName());
    }
  }

  private boolean requiresThis(TypeMirror middleware) {
    return middleware.getKind() == TypeKind.DECLARED
        && scope.hierarchy(middleware).stream()
            .flatMap(
                each -> MiddlewareReader.classes(scope, each.asElement(), Requires.class).stream())
            .anyMatch(required -> required.value().equals(ClassName.get(type)));
  }
}
