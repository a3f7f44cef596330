package dev.waymark.processor.read.compiler;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.Origin;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/**
 * A parameter or a component, with its real name.
 *
 * @param places the elements whose annotations count; errors go on the first
 */
public record Variable(String name, TypeMirror type, boolean nullable, List<Element> places) {
  private static final ClassName JSPECIFY = ClassName.get("org.jspecify.annotations", "Nullable");

  public Optional<Mirror> annotation(Class<? extends Annotation> annotation) {
    for (Element place : places) {
      Optional<Mirror> found = Mirror.find(place, annotation);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Returns those of some annotations that it has, in their order. */
  public List<Mirror> annotations(List<Class<? extends Annotation>> types) {
    List<Mirror> found = new ArrayList<>();
    for (Class<? extends Annotation> type : types) {
      annotation(type).ifPresent(found::add);
    }
    return found;
  }

  public Origin origin() {
    return Origin.of(places.get(0));
  }

  /** Returns the type for generated code. Only JSpecify's annotation is sure to fit there. */
  public TypeName typeName() {
    TypeName plain = TypeName.get(type).withoutAnnotations();
    boolean marked = annotationNames(places).contains(JSPECIFY.canonicalName());
    return marked && !plain.isPrimitive()
        ? plain.annotated(AnnotationSpec.builder(JSPECIFY).build())
        : plain;
  }

  /** Whether any of them, or its type, has an annotation that is named {@code Nullable}. */
  public static boolean isNullable(List<Element> places) {
    return hasNullable(annotationNames(places));
  }

  /** Whether a method, or the type that it returns, has such an annotation. */
  static boolean returnsNullable(ExecutableElement method) {
    return hasNullable(names(List.of(method, method.getReturnType())));
  }

  private static boolean hasNullable(List<String> annotations) {
    for (String name : annotations) {
      if (name.endsWith(".Nullable")) {
        return true;
      }
    }
    return false;
  }

  private static List<String> annotationNames(List<Element> places) {
    List<AnnotatedConstruct> annotated = new ArrayList<>(places);
    for (Element place : places) {
      annotated.add(place.asType());
    }
    return names(annotated);
  }

  private static List<String> names(List<AnnotatedConstruct> annotated) {
    List<String> names = new ArrayList<>();
    for (AnnotatedConstruct each : annotated) {
      for (AnnotationMirror mirror : each.getAnnotationMirrors()) {
        names.add(Mirror.nameOf(mirror));
      }
    }
    return names;
  }
}
