package dev.waymark.processor.read.json;

import dev.waymark.processor.read.compiler.Mirror;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;

/**
 * The Jackson annotations of one class or property, by their simple names, so that the processor
 * needs no Jackson. What cannot be resolved counts as not set.
 */
final class JacksonAnnotations {
  private final Map<String, AnnotationMirror> mirrors = new HashMap<>();

  /** Of two annotations of one type, that on the earlier element counts. */
  JacksonAnnotations(List<? extends Element> places) {
    places.forEach(this::addAll);
  }

  private void addAll(Element place) {
    for (AnnotationMirror mirror : place.getAnnotationMirrors()) {
      Element type = mirror.getAnnotationType().asElement();
      String name = Mirror.nameOf(mirror);
      if (name.startsWith("com.fasterxml.jackson.annotation.")
          || name.startsWith("tools.jackson.")) {
        mirrors.putIfAbsent(type.getSimpleName().toString(), mirror);
      } else if (isBundle(type) && mirrors.putIfAbsent(name, mirror) == null) {
        addAll(type);
      }
    }
  }

  static boolean isBundle(Element annotation) {
    return annotation.getAnnotationMirrors().stream()
        .anyMatch(meta -> Mirror.nameOf(meta).endsWith(".JacksonAnnotationsInside"));
  }

  /** Whether any of these is there, and is not switched off as in {@code @JsonIgnore(false)}. */
  boolean has(String... annotations) {
    return Stream.of(annotations)
        .anyMatch(
            name ->
                mirrors.containsKey(name)
                    && !values(name, "value").contains(false)
                    && !values(name, "enabled").contains(false));
  }

  /** Returns a string or flag, or the simple name of a constant or class; "" if it is not set. */
  String text(String annotation, String element) {
    return texts(annotation, element).stream().findFirst().orElse("");
  }

  List<String> texts(String annotation, String element) {
    return values(annotation, element).stream().map(JacksonAnnotations::text).toList();
  }

  private static String text(Object value) {
    Object named = value instanceof DeclaredType type ? type.asElement() : value;
    return (named instanceof Element element ? element.getSimpleName() : named).toString();
  }

  List<Object> values(String annotation, String element) {
    AnnotationMirror mirror = mirrors.get(annotation);
    return mirror == null ? List.of() : values(mirror, element);
  }

  /** Returns what an element is set to: nothing, one value, or those of an array. */
  static List<Object> values(AnnotationMirror mirror, String element) {
    List<Object> values = new ArrayList<>();
    mirror
        .getElementValues()
        .forEach(
            (method, value) -> {
              if (!method.getSimpleName().contentEquals(element)) {
                return;
              }
              if (value.getValue() instanceof List<?> items) {
                items.forEach(item -> values.add(((AnnotationValue) item).getValue()));
              } else {
                values.add(value.getValue());
              }
            });
    return values;
  }
}
