package dev.waymark.processor.read.json;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.WebApp;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Tells whether a {@code @Body} of this compilation leads to a class. It errs towards yes. */
final class BodyTypes {
  private final Set<TypeElement> seen = new HashSet<>();
  private final Deque<TypeElement> open = new ArrayDeque<>();

  private BodyTypes() {}

  static boolean includes(Scope scope, TypeElement wanted, List<TypeElement> apps) {
    BodyTypes bodies = new BodyTypes();
    Stream<TypeElement> listed =
        apps.stream()
            .flatMap(app -> Mirror.find(app, WebApp.class).stream())
            .flatMap(app -> app.list("routes", TypeMirror.class).stream())
            .map(Located::value)
            .flatMap(type -> Scope.elementOf(type).stream());
    Stream.concat(listed, scope.sourceTypes().flatMap(BodyTypes::withNested))
        .distinct()
        .forEach(type -> bodies.addBodies(type, new HashSet<>()));
    // A body of a supertype can be this class, if the mapper is told of it.
    List<Element> lineage =
        scope.hierarchy(wanted.asType()).stream().map(DeclaredType::asElement).toList();
    while (!bodies.open.isEmpty()) {
      TypeElement type = bodies.open.remove();
      if (lineage.contains(type)) {
        return true;
      }
      bodies.addParts(type);
    }
    return false;
  }

  static Stream<TypeElement> withNested(TypeElement type) {
    return Stream.concat(
        Stream.of(type),
        ElementFilter.typesIn(type.getEnclosedElements()).stream().flatMap(BodyTypes::withNested));
  }

  /** Returns whether it has a body, which may be of a type that a subclass fills in. */
  private boolean addBodies(TypeElement routes, Set<TypeElement> visited) {
    boolean any = false;
    for (ExecutableElement method : ElementFilter.methodsIn(routes.getEnclosedElements())) {
      for (Element parameter : method.getParameters()) {
        if (Mirror.isOn(parameter, Body.class)) {
          add(parameter.asType());
          any = true;
        }
      }
    }
    for (TypeMirror parent : Scope.parentsOf(routes)) {
      TypeElement element = Scope.elementOf(parent).filter(BodyTypes::isOwn).orElse(null);
      if (element != null && visited.add(element) && addBodies(element, visited)) {
        Scope.arguments(parent).forEach(this::add);
        any = true;
      }
    }
    return any;
  }

  private void addParts(TypeElement type) {
    Scope.parentsOf(type).forEach(this::add);
    type.getPermittedSubclasses().forEach(this::add);
    addNamedIn(type);
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        method.getParameters().forEach(parameter -> add(parameter.asType()));
      } else if (member.getKind().isField() && !member.getModifiers().contains(Modifier.STATIC)) {
        add(member.asType());
      }
      addNamedIn(member);
    }
  }

  /** Adds the classes that annotations name, as {@code @JsonSubTypes} does. */
  private void addNamedIn(Element element) {
    element.getAnnotationMirrors().stream()
        .filter(annotation -> Mirror.nameOf(annotation).contains(".jackson."))
        .forEach(this::addValues);
  }

  private void addValues(AnnotationMirror annotation) {
    for (ExecutableElement name : annotation.getElementValues().keySet()) {
      for (Object value : JacksonAnnotations.values(annotation, name.getSimpleName().toString())) {
        if (value instanceof TypeMirror type) {
          add(type);
        } else if (value instanceof AnnotationMirror nested) {
          addValues(nested);
        }
      }
    }
  }

  private void add(TypeMirror type) {
    Scope.parts(type)
        .flatMap(part -> Scope.elementOf(part).stream())
        .filter(element -> isOwn(element) && seen.add(element))
        .forEach(open::add);
  }

  private static boolean isOwn(TypeElement type) {
    String name = type.getQualifiedName().toString();
    return !name.startsWith("java.") && !name.startsWith("tools.jackson.");
  }
}
