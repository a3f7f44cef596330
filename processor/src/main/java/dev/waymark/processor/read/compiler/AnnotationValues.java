package dev.waymark.processor.read.compiler;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.AnnotationModel;
import dev.waymark.processor.model.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads all values of an annotation whose elements are not known beforehand. */
public final class AnnotationValues {
  private final Origin origin;
  private final boolean withDefaults;

  private AnnotationValues(Origin origin, boolean withDefaults) {
    this.origin = origin;
    this.withDefaults = withDefaults;
  }

  /** Returns the annotation with every element, set or not. */
  public static AnnotationModel all(Mirror annotation) {
    return new AnnotationValues(annotation.origin(), true).read(annotation.mirror());
  }

  /** Returns the annotation with the elements that are set. */
  public static AnnotationModel written(Mirror annotation) {
    return new AnnotationValues(annotation.origin(), false).read(annotation.mirror());
  }

  /** Returns an annotation type with the elements that have a default. */
  public static AnnotationModel defaults(TypeElement type) {
    return new AnnotationValues(Origin.of(type), true).read(type, Map.of());
  }

  private AnnotationModel read(AnnotationMirror mirror) {
    Map<String, AnnotationValue> set = new HashMap<>();
    mirror
        .getElementValues()
        .forEach((element, value) -> set.put(element.getSimpleName().toString(), value));
    return read((TypeElement) mirror.getAnnotationType().asElement(), set);
  }

  private AnnotationModel read(TypeElement type, Map<String, AnnotationValue> set) {
    List<AnnotationModel.Member> members = new ArrayList<>();
    for (ExecutableElement element : ElementFilter.methodsIn(type.getEnclosedElements())) {
      String name = element.getSimpleName().toString();
      AnnotationValue value =
          set.getOrDefault(name, withDefaults ? element.getDefaultValue() : null);
      if (value != null) {
        TypeMirror declared = element.getReturnType();
        Scope.requireResolved(declared, origin);
        members.add(
            new AnnotationModel.Member(
                name, TypeName.get(declared).withoutAnnotations(), value(value, declared)));
      }
    }
    members.sort(Comparator.comparing(AnnotationModel.Member::name));
    return new AnnotationModel(ClassName.get(type), List.copyOf(members));
  }

  private AnnotationModel.Value value(AnnotationValue value, TypeMirror declared) {
    Object content = value.getValue();
    if (declared instanceof ArrayType array) {
      // Eclipse gives one item with no braces as it is written.
      List<?> items = content instanceof List<?> list ? list : List.of(value);
      return new AnnotationModel.Array(
          items.stream()
              .map(item -> value((AnnotationValue) item, array.getComponentType()))
              .toList());
    } else if (content instanceof AnnotationMirror nested) {
      return new AnnotationModel.Nested(read(nested));
    } else if (content instanceof VariableElement constant) {
      return new AnnotationModel.EnumConstant(
          ClassName.get(Scope.elementOf(declared).orElseThrow()),
          constant.getSimpleName().toString());
    } else if (content instanceof TypeMirror type) {
      Scope.requireResolved(type, origin);
      return new AnnotationModel.ClassLiteral(
          Scope.elementOf(type).<TypeName>map(ClassName::get).orElseGet(() -> TypeName.get(type)));
    } else if (content == null || "<error>".equals(content)) {
      throw new UnresolvedException(origin, "a value of this annotation");
    }
    return new AnnotationModel.Constant(content);
  }
}
