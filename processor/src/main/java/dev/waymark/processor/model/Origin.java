package dev.waymark.processor.model;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where something was declared: the place for an error, or the cause of a generated file. */
public record Origin(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  public static Origin of(Element element) {
    return new Origin(element, null, null);
  }
}
