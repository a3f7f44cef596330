package dev.waymark.processor.read.routes;

import static java.util.Objects.requireNonNull;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.QueryState;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Warns of Jakarta Bean Validation's annotations where nothing would enforce them. */
final class Constraints {
  private static final Pattern MARKER =
      Pattern.compile("(jakarta|javax)\\.validation\\.(Valid|Constraint)");

  private Constraints() {}

  /** Checks a parameter or a state's field, and for a JSON body the types that it leads to. */
  static void check(Scope scope, Element variable) {
    Optional<String> found = on(variable);
    if (found.isEmpty() && Mirror.isOn(variable, Body.class)) {
      found = within(variable.asType(), new HashSet<>());
    }
    found.ifPresent(
        what ->
            scope.problems().warn(Origin.of(variable), WarningCode.UNENFORCED_CONSTRAINT, what));
  }

  /**
   * Returns the first constraint on an element or inside its type, as in {@code List<@Email …>}.
   */
  private static Optional<String> on(Element element) {
    TypeMirror type =
        element instanceof ExecutableElement getter ? getter.getReturnType() : element.asType();
    return Stream.concat(
            element.getAnnotationMirrors().stream(),
            Scope.parts(type).flatMap(part -> part.getAnnotationMirrors().stream()))
        .filter(Constraints::isConstraint)
        .map(annotation -> "@" + annotation.getAnnotationType().asElement().getSimpleName())
        .findFirst();
  }

  private static boolean isConstraint(AnnotationMirror annotation) {
    Element type = annotation.getAnnotationType().asElement();
    // A repeated constraint arrives in its nested List annotation.
    Element declared =
        type.getSimpleName().contentEquals("List")
            ? requireNonNull(type.getEnclosingElement())
            : type;
    return Stream.concat(Stream.of(annotation), declared.getAnnotationMirrors().stream())
        .anyMatch(each -> MARKER.matcher(Mirror.nameOf(each)).matches());
  }

  private static Optional<String> within(TypeMirror type, Set<TypeElement> seen) {
    return Scope.parts(type)
        .flatMap(part -> Scope.elementOf(part).stream())
        .filter(
            element ->
                !Composition.isLeaf(element)
                    && !Mirror.isOn(element, QueryState.class)
                    && seen.add(element))
        .flatMap(element -> inMembers(element, seen).stream())
        .findFirst();
  }

  private static Optional<String> inMembers(TypeElement type, Set<TypeElement> seen) {
    for (Element member : type.getEnclosedElements()) {
      if (!member.getModifiers().contains(Modifier.STATIC)
          && (member.getKind() == ElementKind.FIELD || member.getKind() == ElementKind.METHOD)) {
        Optional<String> found =
            on(member)
                .map(name -> name + " on " + type.getSimpleName() + "." + member.getSimpleName())
                .or(
                    () ->
                        member.getKind() == ElementKind.FIELD
                            ? within(member.asType(), seen)
                            : Optional.empty());
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return on(type)
        .map(name -> name + " on " + type.getSimpleName())
        .or(() -> within(type.getSuperclass(), seen));
  }
}
