package dev.waymark.processor.write.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.generated.AnnotationStep;
import dev.waymark.processor.model.AnnotationModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes a nested class of the router for each composed annotation that middleware is given. */
final class AnnotationSteps {
  private final Map<AnnotationModel, String> names = new HashMap<>();
  private final List<TypeSpec> classes = new ArrayList<>();

  /** Returns code that makes the annotation. */
  CodeBlock instance(AnnotationModel annotation) {
    String name = names.get(annotation);
    if (name == null) {
      name = annotation.type().simpleName() + "_" + (names.size() + 1);
      names.put(annotation, name);
      classes.add(write(annotation, name));
    }
    return CodeBlock.of("new $N()", name);
  }

  /** Returns the classes of the annotations that have been asked for. */
  List<TypeSpec> classes() {
    return classes;
  }

  private TypeSpec write(AnnotationModel annotation, String name) {
    ClassName type = annotation.type();
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(ClassName.get(AnnotationStep.class), type))
            .addSuperinterface(type);
    CodeBlock.Builder arguments = CodeBlock.builder().add("$T.class", type);
    List<CodeBlock> calls = new ArrayList<>();
    for (AnnotationModel.Member member : annotation.members()) {
      arguments.add(", $S", member.name());
      calls.add(CodeBlock.of("annotation.$N()", member.name()));
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(member.name())
              .addAnnotation(Override.class)
              .addModifiers(Modifier.PUBLIC)
              .returns(member.type())
              .addStatement("return $L", value(member.value(), member.type()));
      if (member.type() instanceof ArrayTypeName array
          && array.componentType() instanceof ParameterizedTypeName) {
        method.addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "unchecked")
                .build());
      }
      spec.addMethod(method.build());
    }
    return spec.addMethod(
            MethodSpec.constructorBuilder().addStatement("super($L)", arguments.build()).build())
        .addMethod(
            MethodSpec.methodBuilder("valuesOf")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(Object[].class)
                .addParameter(type, "annotation")
                .addStatement("return new $T[] {$L}", Object.class, CodeBlock.join(calls, ",$W"))
                .build())
        .build();
  }

  private CodeBlock value(AnnotationModel.Value value, TypeName type) {
    if (value instanceof AnnotationModel.Array array) {
      TypeName item = ((ArrayTypeName) type).componentType();
      CodeBlock items =
          array.items().stream().map(each -> value(each, item)).collect(CodeBlock.joining(",$W"));
      return item instanceof ParameterizedTypeName
          ? CodeBlock.of("($T) new $T<?>[] {$L}", type, Class.class, items)
          : CodeBlock.of("new $T {$L}", type, items);
    } else if (value instanceof AnnotationModel.Nested nested) {
      return instance(nested.annotation());
    } else if (value instanceof AnnotationModel.EnumConstant constant) {
      return CodeBlock.of("$T.$N", constant.type(), constant.name());
    } else if (value instanceof AnnotationModel.ClassLiteral literal) {
      return CodeBlock.of("$T.class", literal.type());
    }
    return constant(((AnnotationModel.Constant) value).value(), type);
  }

  private static CodeBlock constant(Object value, TypeName type) {
    if (value instanceof String text) {
      return CodeBlock.of("$S", text);
    } else if (value instanceof Character c) {
      return CodeBlock.of("(char) $L", (int) c);
    } else if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return Double.isFinite(number)
          ? CodeBlock.of("$L$L", value, value instanceof Float ? "f" : "d")
          : CodeBlock.of(
              "$T.$L",
              type.box(),
              Double.isNaN(number)
                  ? "NaN"
                  : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    }
    return CodeBlock.of("$L$L", value, value instanceof Long ? "L" : "");
  }
}
