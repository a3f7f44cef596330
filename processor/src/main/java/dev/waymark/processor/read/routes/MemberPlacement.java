package dev.waymark.processor.read.routes;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WireName;
import dev.waymark.annotation.WithCodec;
import dev.waymark.processor.model.AnnotationModel;
import dev.waymark.processor.read.compiler.AnnotationValues;
import dev.waymark.processor.read.compiler.Lombok;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.lang.annotation.Annotation;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Warns of Waymark's annotations on fields, constructors and overrides that nothing reads. */
final class MemberPlacement {
  private static final List<Class<? extends Annotation>> ON_HANDLER_PARAMETERS =
      List.of(Header.class, Cookie.class, Body.class, Context.class);
  private static final List<Class<? extends Annotation>> ON_KEYS =
      List.of(Param.class, Default.class, Flatten.class);

  private final Scope scope;
  private final TypeElement type;
  private final Lineage lineage;
  private final boolean state;

  MemberPlacement(Scope scope, TypeElement type, Lineage lineage) {
    this.scope = scope;
    this.type = type;
    this.lineage = lineage;
    this.state = Mirror.isOn(type, QueryState.class);
  }

  void check() {
    if (state) {
      warn(type, List.of(WithCodec.class), "a @QueryState has a key for each component");
    }
    List<? extends Element> members = type.getEnclosedElements();
    ElementFilter.fieldsIn(members).forEach(this::checkField);
    ElementFilter.constructorsIn(members).forEach(this::checkConstructor);
    ElementFilter.methodsIn(members).forEach(this::checkOverride);
  }

  private void checkField(VariableElement field) {
    if (field.getKind() != ElementKind.ENUM_CONSTANT) {
      warn(
          field,
          List.of(WireName.class),
          "it renames a constant of an enum, as @Param renames a key");
    }
    if (state && !isComponent(field)) {
      warn(
          field,
          Placement.ON_PARAMETERS,
          "the constructor of the state has no parameter of this name");
    } else if (type.getModifiers().contains(Modifier.ABSTRACT) && !state) {
      warn(field, ON_KEYS, "a @QueryState is read from its own fields and constructor");
    }
  }

  private boolean isComponent(VariableElement field) {
    Lombok.await(scope, type);
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .flatMap(constructor -> constructor.getParameters().stream())
            .anyMatch(parameter -> parameter.getSimpleName().equals(field.getSimpleName()))
        || (type.getKind() == ElementKind.RECORD
            && !field.getModifiers().contains(Modifier.STATIC));
  }

  private void checkConstructor(ExecutableElement constructor) {
    for (VariableElement parameter : constructor.getParameters()) {
      warn(
          parameter,
          ON_HANDLER_PARAMETERS,
          state
              ? "a state is read from the query or a form, and a handler's parameter from the rest of the request"
              : "it binds a parameter of a handler, and not of a constructor");
      // A record's field has a copy, which has been reported.
      if (!state && type.getKind() != ElementKind.RECORD) {
        warn(parameter, ON_KEYS, "the type is no @QueryState");
      }
    }
  }

  /** An override may repeat its handler's annotations, as IDEs do, but not with other values. */
  private void checkOverride(ExecutableElement method) {
    if (Mirror.isOn(method, Route.class)) {
      return;
    }
    List<ExecutableElement> handlers =
        lineage.versionsOf(method).stream()
            .filter(version -> Mirror.isOn(version, Route.class))
            .toList();
    for (int i = 0; i < method.getParameters().size(); i++) {
      int index = i;
      for (Mirror own : Mirror.all(method.getParameters().get(i))) {
        List<AnnotationModel> theirs =
            handlers.stream()
                .flatMap(handler -> Mirror.all(handler.getParameters().get(index)).stream())
                .filter(
                    other ->
                        other.name().equals(own.name())
                            && own.name().startsWith("dev.waymark.annotation."))
                .map(AnnotationValues::all)
                .toList();
        if (!theirs.isEmpty() && !theirs.contains(AnnotationValues.all(own))) {
          scope.ignored(own, "the method that has the @Route gives it other values");
        }
      }
    }
  }

  private void warn(Element element, List<Class<? extends Annotation>> annotations, String reason) {
    annotations.forEach(
        annotation ->
            Mirror.find(element, annotation).ifPresent(found -> scope.ignored(found, reason)));
  }
}
