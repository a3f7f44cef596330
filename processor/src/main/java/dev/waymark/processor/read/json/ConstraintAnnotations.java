package dev.waymark.processor.read.json;

import static java.util.Objects.requireNonNull;

import dev.waymark.processor.read.compiler.Fact;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Finds Bean Validation's annotations, and tells whether the build can enforce them. */
public final class ConstraintAnnotations {
  private static final Fact<String, Boolean> PRESENT = new Fact<>();
  private static final String VALIDATOR = "dev.waymark.validation.BeanValidation";
  private static final String LEGACY = "javax.validation.Constraint";

  private ConstraintAnnotations() {}

  /** Whether {@code waymark-validation} is a dependency. */
  public static boolean areEnforced(Scope scope) {
    return scope.once(PRESENT, VALIDATOR, () -> scope.elements().getTypeElement(VALIDATOR) != null);
  }

  /** Returns the annotations on an element and inside its type, as in {@code List<@Email …>}. */
  public static List<AnnotationMirror> annotationsOf(Element element) {
    TypeMirror type =
        element instanceof ExecutableElement getter ? getter.getReturnType() : element.asType();
    List<AnnotationMirror> written = new ArrayList<>(element.getAnnotationMirrors());
    for (TypeMirror part : Scope.partsOf(type)) {
      written.addAll(part.getAnnotationMirrors());
    }
    List<AnnotationMirror> all = new ArrayList<>();
    for (AnnotationMirror annotation : written) {
      all.addAll(unrepeated(annotation));
    }
    return all;
  }

  /** Whether one of {@link #annotationsOf} an element is a constraint. */
  public static boolean isConstrained(Element element) {
    for (AnnotationMirror annotation : annotationsOf(element)) {
      if (isConstraint(annotation)) {
        return true;
      }
    }
    return false;
  }

  /** A repeated constraint arrives in its nested {@code List} annotation. */
  static List<AnnotationMirror> unrepeated(AnnotationMirror annotation) {
    Element type = annotation.getAnnotationType().asElement();
    return type.getSimpleName().contentEquals("List")
            && isConstraint(requireNonNull(type.getEnclosingElement()))
        ? JacksonAnnotations.values(annotation, "value").stream()
            .filter(AnnotationMirror.class::isInstance)
            .map(AnnotationMirror.class::cast)
            .toList()
        : List.of(annotation);
  }

  public static boolean isConstraint(AnnotationMirror annotation) {
    return isConstraint(annotation.getAnnotationType().asElement());
  }

  private static boolean isConstraint(Element type) {
    return Mirror.isOn(type, "jakarta.validation.Constraint") || Mirror.isOn(type, LEGACY);
  }

  /** Whether it is a constraint of Bean Validation 2, which Hibernate Validator no longer reads. */
  public static boolean isLegacy(AnnotationMirror annotation) {
    return Mirror.isOn(annotation.getAnnotationType().asElement(), LEGACY);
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
