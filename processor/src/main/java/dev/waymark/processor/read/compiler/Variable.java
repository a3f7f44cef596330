package dev.waymark.processor.read.compiler;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.Origin;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
    return places.stream().flatMap(place -> Mirror.find(place, annotation).stream()).findFirst();
  }

  public Origin origin() {
    return Origin.of(places.get(0));
  }

  /** Returns the type for generated code. Only JSpecify's annotation is sure to fit there. */
  public TypeName typeName() {
    TypeName plain = TypeName.get(type).withoutAnnotations();
    boolean marked =
        annotations(places).anyMatch(mirror -> Mirror.nameOf(mirror).equals(JSPECIFY.toString()));
    return marked && !plain.isPrimitive()
        ? plain.annotated(AnnotationSpec.builder(JSPECIFY).build())
        : plain;
  }

  /** Whether any of them, or its type, has an annotation that is named {@code Nullable}. */
  public static boolean isNullable(List<Element> places) {
    return hasNullable(annotations(places));
  }

  /** Whether a method, or the type that it returns, has such an annotation. */
  static boolean returnsNullable(ExecutableElement method) {
    return hasNullable(
        Stream.concat(
            method.getAnnotationMirrors().stream(),
            method.getReturnType().getAnnotationMirrors().stream()));
  }

  private static boolean hasNullable(Stream<AnnotationMirror> annotations) {
    return annotations.anyMatch(mirror -> Mirror.nameOf(mirror).endsWith(".Nullable"));
  }

  private static Stream<AnnotationMirror> annotations(List<Element> places) {
    return places.stream()
        .flatMap(
            place ->
                Stream.concat(
                    place.getAnnotationMirrors().stream(),
                    place.asType().getAnnotationMirrors().stream()));
  }
}
