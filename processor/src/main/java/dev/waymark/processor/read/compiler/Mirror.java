package dev.waymark.processor.read.compiler;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** One annotation on one element, read without loading any class that it names. */
public final class Mirror {
  private final Element element;
  private final AnnotationMirror mirror;

  /** The values that are set, by name. javac would copy its own map at each question. */
  private @Nullable Map<String, AnnotationValue> set;

  private Mirror(Element element, AnnotationMirror mirror) {
    this.element = element;
    this.mirror = mirror;
  }

  public static Optional<Mirror> find(Element element, Class<? extends Annotation> type) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror).equals(type.getName())) {
        return Optional.of(new Mirror(element, mirror));
      }
    }
    return Optional.empty();
  }

  /** Returns the annotations of an element, with repeated ones taken out of their container. */
  public static List<Mirror> all(Element element) {
    List<Mirror> all = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().getKind() != TypeKind.DECLARED) {
        continue;
      }
      Mirror annotation = new Mirror(element, mirror);
      all.add(annotation);
      AnnotationValue value = annotation.explicit("value");
      if (value != null) {
        for (Object item : value.getValue() instanceof List<?> items ? items : List.of(value)) {
          if (((AnnotationValue) item).getValue() instanceof AnnotationMirror repeated
              && isOn(repeated.getAnnotationType().asElement(), Repeatable.class)) {
            all.add(new Mirror(element, repeated));
          }
        }
      }
    }
    return all;
  }

  public static boolean isOn(Element element, Class<? extends Annotation> type) {
    return isOn(element, type.getName());
  }

  /** As {@link #isOn(Element, Class)}, for an annotation that the processor cannot load. */
  public static boolean isOn(Element element, String qualifiedName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror).equals(qualifiedName)) {
        return true;
      }
    }
    return false;
  }

  public static String nameOf(AnnotationMirror mirror) {
    return mirror.getAnnotationType().asElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  /** Spells out the Waymark annotations of an element, alike on every compiler. */
  public static String describeOwn(Element element) {
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> nameOf(mirror).startsWith("dev.waymark."))
        .map(mirror -> AnnotationSpec.get(mirror).toString())
        .collect(joining(" "));
  }

  AnnotationMirror mirror() {
    return mirror;
  }

  /** Returns the annotation's own type. */
  public TypeElement type() {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  /** Returns the qualified name of the annotation's type. */
  public String name() {
    return nameOf(mirror);
  }

  /** Returns how long annotations of this type are kept. */
  public static RetentionPolicy retentionOf(TypeElement type) {
    return find(type, Retention.class)
        .map(retention -> retention.constant("value", RetentionPolicy.class))
        .orElse(RetentionPolicy.CLASS);
  }

  public String simpleName() {
    return mirror.getAnnotationType().asElement().getSimpleName().toString();
  }

  public Origin origin() {
    return new Origin(element, mirror, null);
  }

  /** Returns the place of an element's value or, where it is not set, of the annotation. */
  public Origin origin(String name) {
    return new Origin(element, mirror, explicit(name));
  }

  public boolean isSet(String name) {
    return explicit(name) != null;
  }

  public int setCount() {
    return mirror.getElementValues().size();
  }

  public String string(String name) {
    return get(name, String.class).value();
  }

  public boolean flag(String name) {
    return get(name, Boolean.class).value();
  }

  /**
   * Returns a value: a string, a box, a {@link TypeMirror} or, for an enum constant, its element.
   */
  public <T> Located<T> get(String name, Class<T> type) {
    return convert(value(name), type, origin(name));
  }

  public <T> Optional<Located<T>> ifSet(String name, Class<T> type) {
    return isSet(name) ? Optional.of(get(name, type)) : Optional.empty();
  }

  public <E extends Enum<E>> E constant(String name, Class<E> type) {
    return constantOf(get(name, VariableElement.class), type).value();
  }

  public static <E extends Enum<E>> Located<E> constantOf(
      Located<VariableElement> constant, Class<E> type) {
    return new Located<>(
        Enum.valueOf(type, constant.value().getSimpleName().toString()), constant.origin());
  }

  /** Returns the elements of an array, each with its own place. */
  public <T> List<Located<T>> list(String name, Class<T> type) {
    AnnotationValue whole = value(name);
    if (!(whole.getValue() instanceof List<?> items)) {
      return List.of(convert(whole, type, origin(name)));
    }
    List<Located<T>> values = new ArrayList<>();
    for (Object item : items) {
      AnnotationValue value = (AnnotationValue) item;
      values.add(convert(value, type, isSet(name) ? new Origin(element, mirror, value) : origin()));
    }
    return values;
  }

  public List<String> strings(String name) {
    return Located.values(list(name, String.class));
  }

  private <T> Located<T> convert(AnnotationValue value, Class<T> type, Origin origin) {
    Object content = value.getValue();
    // For a class or constant that it cannot resolve, javac gives this very string.
    if (!type.isInstance(content)
        || "<error>".equals(content)
        || (content instanceof TypeMirror named && named.getKind() == TypeKind.ERROR)) {
      throw new UnresolvedException(origin, "a value of @" + simpleName());
    }
    return new Located<>(type.cast(content), origin);
  }

  private @Nullable AnnotationValue explicit(String name) {
    if (set == null) {
      set = new HashMap<>();
      for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> entry :
          mirror.getElementValues().entrySet()) {
        set.put(entry.getKey().getSimpleName().toString(), entry.getValue());
      }
    }
    return set.get(name);
  }

  private AnnotationValue value(String name) {
    AnnotationValue value = explicit(name);
    if (value != null) {
      return value;
    }
    for (ExecutableElement method :
        ElementFilter.methodsIn(mirror.getAnnotationType().asElement().getEnclosedElements())) {
      if (method.getSimpleName().contentEquals(name) && method.getDefaultValue() != null) {
        return method.getDefaultValue();
      }
    }
    throw new UnresolvedException(origin(), "the " + name + " of @" + simpleName());
  }
}
