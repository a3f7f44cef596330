package dev.waymark.jackson;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;

/** Reads where a record allows null: any annotation named {@code Nullable} counts. */
final class Nullness {
  private Nullness() {}

  /** Whether the declaration is marked, as by an annotation that cannot stand on a type. */
  static boolean isMarked(RecordComponent component, Parameter parameter) {
    return Stream.concat(
            Stream.of(component, component.getAccessor(), parameter),
            Stream.of(component.getDeclaringRecord().getDeclaredFields())
                .filter(field -> field.getName().equals(component.getName())))
        .anyMatch(Nullness::isMarked);
  }

  static boolean isMarked(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(annotation -> annotation.annotationType().getSimpleName().equals("Nullable"));
  }
}
