package dev.waymark.processor.read.json;

import static java.util.Objects.requireNonNull;

import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Finds Bean Validation's annotations, and tells whether the build can enforce them. */
public final class ConstraintAnnotations {
  private static final Pattern CONSTRAINT =
      Pattern.compile("(jakarta|javax)\\.validation\\.Constraint");

  private ConstraintAnnotations() {}

  /** Whether {@code waymark-validation} is a dependency. */
  public static boolean areEnforced(Scope scope) {
    return scope.elements().getTypeElement("dev.waymark.validation.BeanValidation") != null;
  }

  /** Returns the annotations on an element and inside its type, as in {@code List<@Email …>}. */
  public static Stream<AnnotationMirror> annotationsOf(Element element) {
    TypeMirror type =
        element instanceof ExecutableElement getter ? getter.getReturnType() : element.asType();
    return Stream.concat(
            element.getAnnotationMirrors().stream(),
            Scope.parts(type).flatMap(part -> part.getAnnotationMirrors().stream()))
        .flatMap(ConstraintAnnotations::unrepeated);
  }

  /** A repeated constraint arrives in its nested {@code List} annotation. */
  static Stream<AnnotationMirror> unrepeated(AnnotationMirror annotation) {
    Element type = annotation.getAnnotationType().asElement();
    return type.getSimpleName().contentEquals("List")
            && isConstraint(requireNonNull(type.getEnclosingElement()))
        ? JacksonAnnotations.values(annotation, "value").stream()
            .filter(AnnotationMirror.class::isInstance)
            .map(AnnotationMirror.class::cast)
        : Stream.of(annotation);
  }

  public static boolean isConstraint(AnnotationMirror annotation) {
    return isConstraint(annotation.getAnnotationType().asElement());
  }

  private static boolean isConstraint(Element type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(meta -> CONSTRAINT.matcher(Mirror.nameOf(meta)).matches());
  }

  /** Whether it is a constraint of Bean Validation 2, which Hibernate Validator no longer reads. */
  public static boolean isLegacy(AnnotationMirror annotation) {
    return annotation.getAnnotationType().asElement().getAnnotationMirrors().stream()
        .anyMatch(meta -> Mirror.nameOf(meta).equals("javax.validation.Constraint"));
  }

  /** Whether it belongs to the default group, which is the one that is checked. */
  public static boolean isInDefaultGroup(AnnotationMirror annotation) {
    List<Object> groups = JacksonAnnotations.values(annotation, "groups");
    return groups.isEmpty()
        || groups.stream()
            .anyMatch(
                group ->
                    group instanceof TypeMirror type
                        && Scope.nameOf(type).equals("jakarta.validation.groups.Default"));
  }
}
