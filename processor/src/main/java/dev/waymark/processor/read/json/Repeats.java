package dev.waymark.processor.read.json;

import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Tells whether an annotation only repeats one that is checked. Records, Kotlin and Lombok copy
 * annotations to parameters and accessors, and so do people.
 */
public final class Repeats {
  private Repeats() {}

  /** Whether a field or a getter of the owner has the same annotation for the same property. */
  public static boolean ofProperty(TypeElement owner, Element member, AnnotationMirror annotation) {
    return withSuperclasses(owner)
        .<Element>flatMap(type -> type.getEnclosedElements().stream())
        .filter(each -> !each.getModifiers().contains(Modifier.STATIC))
        .filter(
            each ->
                each.getKind().isField()
                    || each.getKind() == ElementKind.RECORD_COMPONENT
                    || (isGetter(each) && !isGetter(member)))
        .anyMatch(each -> of(each, member, annotation));
  }

  /** Whether the original has this annotation of the copy, and stands for the same property. */
  private static boolean of(Element original, Element copy, AnnotationMirror annotation) {
    return standsFor(copy, propertyOf(original))
        && ConstraintAnnotations.annotationsOf(original).stream()
            .filter(each -> Mirror.nameOf(each).equals(Mirror.nameOf(annotation)))
            .anyMatch(each -> meaning(each).equals(meaning(annotation)));
  }

  /** Whether Bean Validation takes it for a getter. */
  public static boolean isGetter(Element member) {
    return member instanceof ExecutableElement method
        && method.getParameters().isEmpty()
        && method
            .getSimpleName()
            .toString()
            .matches(
                method.getReturnType().getKind() == TypeKind.BOOLEAN ? "(get|is|has).+" : "get.+");
  }

  static Stream<TypeElement> withSuperclasses(TypeElement type) {
    return Stream.concat(
        Stream.of(type),
        Scope.elementOf(type.getSuperclass()).stream().flatMap(Repeats::withSuperclasses));
  }

  /** A class file may lack the names of parameters, and then a parameter may be any property. */
  private static boolean standsFor(Element copy, String property) {
    return propertyOf(copy).equals(property)
        || (copy.getEnclosingElement() instanceof ExecutableElement method
            && (copy.getSimpleName().toString().matches("arg\\d+")
                || (method.getParameters().size() == 1 && propertyOf(method).equals(property))));
  }

  private static String propertyOf(Element member) {
    return member
        .getSimpleName()
        .toString()
        .replaceFirst("^(get|is|has|set|with)(?=\\p{Lu})", "")
        .toLowerCase(Locale.ROOT);
  }

  private static Map<String, List<String>> meaning(AnnotationMirror annotation) {
    Map<String, List<String>> values = new HashMap<>();
    for (ExecutableElement element : annotation.getElementValues().keySet()) {
      String name = element.getSimpleName().toString();
      values.put(
          name,
          JacksonAnnotations.values(annotation, name).stream().map(Object::toString).toList());
    }
    values.remove("message");
    return values;
  }
}
