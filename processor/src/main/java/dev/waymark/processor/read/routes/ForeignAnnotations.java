package dev.waymark.processor.read.routes;

import dev.waymark.annotation.QueryState;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Warns of other libraries' annotations on routes, states and bodies, where they do nothing. */
public final class ForeignAnnotations {
  private final Scope scope;

  private ForeignAnnotations(Scope scope) {
    this.scope = scope;
  }

  /** Checks a state, or a type that has or inherits routes. */
  public static void check(Scope scope, TypeElement type) {
    ForeignAnnotations foreign = new ForeignAnnotations(scope);
    if (Mirror.isOn(type, QueryState.class)) {
      foreign.checkState(type);
    }
    Lineage lineage = Lineage.of(scope, type);
    if (lineage.routeTypes().isEmpty()) {
      return;
    }
    foreign.check(type);
    HandlerAnnotations.checkView(scope, type);
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (lineage.isHandler(method)) {
        foreign.check(method);
        HandlerAnnotations.checkViews(scope, method, lineage);
        Constraints.checkHandler(scope, method);
        for (VariableElement parameter : method.getParameters()) {
          foreign.check(parameter);
        }
      }
    }
    foreign.checkSupertypes(type, lineage);
  }

  /** A supertype with no routes is not checked by itself, though its guards would be inherited. */
  private void checkSupertypes(TypeElement type, Lineage lineage) {
    for (TypeElement parent : lineage.types()) {
      if (!parent.equals(type)
          && !Composition.isLeaf(parent)
          && Lineage.of(scope, parent).routeTypes().isEmpty()) {
        Composition.places(parent)
            .filter(
                place -> !(place instanceof ExecutableElement method) || lineage.isHandler(method))
            .forEach(this::checkGuards);
      }
    }
  }

  private void checkState(TypeElement type) {
    List<? extends Element> fields = ElementFilter.fieldsIn(type.getEnclosedElements());
    Set<String> seen = new HashSet<>();
    // A record's component is on its field and on its constructor's parameter, as far as each fits.
    Stream.concat(
            fields.stream(),
            ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .flatMap(c -> c.getParameters().stream()))
        .filter(component -> !Mirror.all(component).isEmpty() || fields.contains(component))
        .filter(
            component ->
                seen.add(component.getSimpleName() + " " + component.getAnnotationMirrors()))
        .forEach(this::check);
    Constraints.checkState(scope, type);
  }

  private void check(Element element) {
    checkGuards(element);
    for (Mirror annotation : Mirror.all(element)) {
      ForeignAdvice.forWeb(annotation.name())
          .ifPresent(
              fix ->
                  scope
                      .problems()
                      .warn(
                          annotation.origin(),
                          WarningCode.FOREIGN_ANNOTATION,
                          annotation.name(),
                          fix));
    }
  }

  private void checkGuards(Element element) {
    for (Mirror annotation : Mirror.all(element)) {
      if (!Composition.isGuard(annotation.type())
          && restricts(annotation.type(), new HashSet<>())) {
        scope
            .problems()
            .warn(annotation.origin(), WarningCode.UNENFORCED_GUARD, annotation.simpleName());
      }
    }
  }

  private static boolean restricts(TypeElement annotation, Set<TypeElement> seen) {
    return ForeignAdvice.isGuard(annotation.getQualifiedName().toString())
        || (!Composition.isLeaf(annotation)
            && seen.add(annotation)
            && Mirror.all(annotation).stream().anyMatch(meta -> restricts(meta.type(), seen)));
  }
}
