package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.generated.StateBinder;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.StateModel;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Writes the builder inside a binder, which makes a state that differs in a few components. */
final class StateBuilderWriter {
  private final StateModel state;
  private final ClassName name;
  private final Constants constants;

  StateBuilderWriter(StateModel state, ClassName name, Constants constants) {
    this.state = state;
    this.name = name;
    this.constants = constants;
  }

  void addTo(TypeSpec.Builder binder) {
    ClassName type = state.type().name();
    TypeSpec.Builder builder =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("Builds a {@link $T}.\n", type)
            .addMethod(Sources.privateConstructor());
    MethodSpec.Builder copy =
        BinderWriter.publicStatic("builder", name, "Starts from the components of a state.")
            .addParameter(type, "state")
            .addStatement("$1T builder = new $1T()", name);
    for (FieldModel field : state.fields()) {
      builder.addField(
          FieldSpec.builder(boxed(field), field.javaName(), Modifier.PRIVATE)
              .initializer("$L.initial()", constants.field(field))
              .build());
      copy.addStatement("builder.$N = state.$N()", field.javaName(), state.accessor(field));
      addSetters(field, builder);
    }
    builder.addMethod(
        MethodSpec.methodBuilder("build")
            .addModifiers(Modifier.PUBLIC)
            .returns(type)
            .addJavadoc(
                "Returns the state.\n\n@throws $T if a required component is not set\n",
                IllegalStateException.class)
            .addStatement(
                "return new $T($L)",
                type,
                state.fields().stream()
                    .map(field -> Sources.exactly(field.javaType(), current(field)))
                    .collect(CodeBlock.joining(",$W")))
            .build());
    binder
        .addMethod(
            BinderWriter.publicStatic("builder", name, "Starts from the defaults.")
                .addStatement("return new $T()", name)
                .build())
        .addMethod(copy.addStatement("return builder").build())
        .addType(builder.build());
  }

  private void addSetters(FieldModel field, TypeSpec.Builder builder) {
    String component = field.javaName();
    CodeBlock doc = Sources.code(component);
    builder.addMethod(
        setter(component, field.javaType(), CodeBlock.of("$N", component))
            .addJavadoc("Sets $L.\n", doc)
            .build());
    if (field instanceof FieldModel.Value value && value.shape() == Shape.OPTIONAL) {
      CodeBlock present = CodeBlock.of("$T.of($N)", Optional.class, component);
      builder.addMethod(
          setter(component, value.valueType().type(), present)
              .addJavadoc("Sets $L to a value.\n", doc)
              .build());
    }
    builder.addMethod(
        MethodSpec.methodBuilder("update" + Sources.capitalized(component))
            .addModifiers(Modifier.PUBLIC)
            .returns(name)
            .addJavadoc("Sets $L from its present value.\n", doc)
            .addParameter(
                ParameterizedTypeName.get(ClassName.get(UnaryOperator.class), boxed(field)),
                "change")
            .addStatement("this.$N = change.apply($L)", component, current(field))
            .addStatement("return this")
            .build());
  }

  private MethodSpec.Builder setter(String component, TypeName type, CodeBlock value) {
    return MethodSpec.methodBuilder(component)
        .addModifiers(Modifier.PUBLIC)
        .returns(name)
        .addParameter(type, component)
        .addStatement("this.$N = $L", component, value)
        .addStatement("return this");
  }

  /** Returns the component's value, which only a nullable one may lack. */
  private CodeBlock current(FieldModel field) {
    return field instanceof FieldModel.Value value && value.shape() == Shape.NULLABLE
        ? CodeBlock.of("this.$N", field.javaName())
        : CodeBlock.of("$1T.given(this.$2N, $2S)", StateBinder.class, field.javaName());
  }

  private static TypeName boxed(FieldModel field) {
    return field.javaType().box();
  }
}
