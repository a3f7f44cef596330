package dev.waymark.processor.write.java;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.generated.StateBinder;
import dev.waymark.generated.UrlWriter;
import dev.waymark.generated.Values;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.write.Output;
import dev.waymark.query.QueryBinder;
import dev.waymark.uri.Uri;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes {@code <Type>Binder}. */
public final class BinderWriter {
  private static final String BINDER = "BINDER";

  private BinderWriter() {}

  public static void write(StateModel state, Output output) {
    ClassName type = state.type().name();
    ClassName name = state.type().generated(TypeModel.BINDER);
    TypeSpec.Builder spec =
        Sources.generatedClass(name, state.type().isPublic())
            .addModifiers(Modifier.FINAL)
            .addAnnotation(Sources.declared(state.declared()))
            .addJavadoc("Reads and writes {@link $T} as a query string.\n", type)
            .addMethod(Sources.privateConstructor());
    Constants constants =
        new Constants(spec, state.fields().stream().map(FieldModel::javaName)).forForms();
    TypeName binder = ParameterizedTypeName.get(ClassName.get(QueryBinder.class), type);
    TypeSpec implementation = implementation(state, name.nestedClass("Binding"), constants);
    spec.addField(
        FieldSpec.builder(binder, BINDER, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer("new $N()", implementation)
            .build());

    ParameterSpec query = ParameterSpec.builder(String.class, "query").build();
    ParameterSpec value = ParameterSpec.builder(type, "state").build();
    ParameterSpec uri = ParameterSpec.builder(Uri.class, "uri").build();
    spec.addMethod(
        publicStatic("binder", binder, "Returns this binder as an object, for code that takes any.")
            .addStatement("return $N", BINDER)
            .build());
    spec.addMethod(
        delegate(
            "parse",
            type,
            "Reads an encoded query, or throws a {@code BindingException} with every problem.",
            query));
    spec.addMethod(
        delegate(
            "parseOrDefaults",
            type,
            "Reads an encoded query, in which a bad value takes its default.",
            query));
    spec.addMethod(
        delegate(
            "format",
            ClassName.get(String.class),
            "Writes the encoded query, with no {@code ?} and no defaults.",
            value));
    spec.addMethod(
        delegate(
            "merge",
            ClassName.get(Uri.class),
            "Replaces this state's keys in a URI, and keeps all else as it is.",
            uri,
            value));
    new StateBuilderWriter(state, name.nestedClass("Builder"), constants).addTo(spec);
    FormKeysWriter.addTo(spec, name, state, constants);
    output.java(name, spec.addType(implementation).build());
  }

  static MethodSpec.Builder publicStatic(String name, TypeName result, String doc) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(result)
        .addJavadoc(doc + "\n");
  }

  private static MethodSpec delegate(
      String name, TypeName result, String doc, ParameterSpec... parameters) {
    String arguments = Stream.of(parameters).map(ParameterSpec::name).collect(joining(", "));
    return publicStatic(name, result, doc)
        .addParameters(List.of(parameters))
        .addStatement("return $N.$N($L)", BINDER, name, arguments)
        .build();
  }

  private static TypeSpec implementation(StateModel state, ClassName name, Constants constants) {
    ClassName type = state.type().name();
    CodeBlock values =
        state.fields().stream()
            .map(
                field ->
                    Sources.exactly(
                        field.javaType(), CodeBlock.of("values.next($L)", constants.field(field))))
            .collect(CodeBlock.joining(",$W"));
    MethodSpec.Builder write =
        override("write").addParameter(type, "state").addParameter(UrlWriter.class, "out");
    for (FieldModel field : state.fields()) {
      write.addStatement(
          "out.query($L, state.$N())", constants.field(field), state.accessor(field));
    }
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(ParameterizedTypeName.get(ClassName.get(StateBinder.class), type))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addStatement("super($L)", constants.fields(state.fields()))
                .build())
        .addMethod(
            override("create")
                .returns(type)
                .addParameter(Values.class, "values")
                .addStatement("return new $T($L)", type, values)
                .build())
        .addMethod(write.build())
        .addMethods(components(state))
        .build();
  }

  /** Constraints and constructors name a component as Java does, which its key may not. */
  private static List<MethodSpec> components(StateModel state) {
    if (state.fields().stream().allMatch(field -> field.key().equals(field.javaName()))) {
      return List.of();
    }
    CodeBlock names =
        state.fields().stream()
            .map(field -> CodeBlock.of("$S", field.javaName()))
            .collect(CodeBlock.joining(",$W"));
    return List.of(
        override("components")
            .returns(ParameterizedTypeName.get(List.class, String.class))
            .addStatement("return $T.of($L)", List.class, names)
            .build());
  }

  private static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED);
  }
}
