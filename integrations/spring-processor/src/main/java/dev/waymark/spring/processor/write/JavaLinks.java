package dev.waymark.spring.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.waymark.processor.write.Output;
import dev.waymark.processor.write.java.Constants;
import dev.waymark.processor.write.java.Sources;
import dev.waymark.routing.Link;
import dev.waymark.spring.processor.model.ControllerModel;
import dev.waymark.spring.processor.model.Handler;
import dev.waymark.spring.processor.model.Input;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code <Type>Links}. It never names the controller in code, so it is public whatever the
 * controller is, and it keeps to the syntax of Java 8.
 */
public final class JavaLinks {
  private static final AnnotationSpec NULLABLE =
      AnnotationSpec.builder(ClassName.get("org.jspecify.annotations", "Nullable")).build();

  private final ClassName name;
  private final boolean marksNull;

  private JavaLinks(ClassName name, boolean marksNull) {
    this.name = name;
    this.marksNull = marksNull;
  }

  /** {@code marksNull} says whether the application has JSpecify's annotations. */
  public static void write(
      ControllerModel controller,
      List<Builder> builders,
      ClassName name,
      boolean marksNull,
      Output output) {
    TypeSpec.Builder type =
        Sources.generatedClass(name, true, "auxiliaryclass", "overloads", "rawtypes", "unchecked")
            .addModifiers(Modifier.FINAL)
            .addJavadoc(
                "Builds links to the handlers of $L.\n",
                Sources.code(controller.type().shortName()))
            .addMethod(Sources.privateConstructor());
    Constants constants =
        new Constants(
            type, builders.stream().flatMap(builder -> builder.parameterNames().values().stream()));
    JavaLinks writer = new JavaLinks(name, marksNull);
    NameAllocator classes = new NameAllocator();
    // A class of the default package has no longer name, so a nested class must not hide it.
    builders.stream()
        .flatMap(builder -> builder.handler().inputs().stream())
        .flatMap(JavaLinks::classesOf)
        .filter(used -> used.packageName().isEmpty())
        .map(used -> used.topLevelClassName().simpleName())
        .distinct()
        .forEach(classes::newName);
    for (Builder builder : builders) {
      Map<Input, String> names = builder.parameterNames();
      for (List<Input> inputs : Builder.overloads(builder.handler())) {
        MethodSpec.Builder method =
            writer
                .start(builder.name(), builder.handler(), inputs, names, "Returns the link to")
                .returns(Link.class);
        if (!inputs.isEmpty()) {
          method.addJavadoc(
              "\n@throws $T if a value could not reach the handler as it is\n",
              IllegalArgumentException.class);
        }
        Map<Input, String> given = new LinkedHashMap<>(names);
        given.keySet().retainAll(inputs);
        type.addMethod(
            finish(method, builder)
                .addCode(new LinkBody(controller, builder.handler(), constants, given).code())
                .build());
      }
      if (builder.isFluent()) {
        String fluent = BuilderNames.fluentName(builder, builders);
        writer.fluent(
            builder, fluent, name.nestedClass(classes.newName(Sources.capitalized(fluent))), type);
      }
    }
    output.java(name, type.build());
  }

  private static Stream<ClassName> classesOf(Input input) {
    Stream<ClassName> own = classesOf(input.type());
    return input instanceof Input.Bean bean
        ? Stream.concat(own, bean.properties().stream().flatMap(one -> classesOf(one.input())))
        : own;
  }

  private static Stream<ClassName> classesOf(TypeName type) {
    if (type instanceof ParameterizedTypeName generic) {
      return Stream.concat(
          Stream.of(generic.rawType()),
          generic.typeArguments().stream().flatMap(JavaLinks::classesOf));
    } else if (type instanceof WildcardTypeName wildcard) {
      return Stream.concat(wildcard.upperBounds().stream(), wildcard.lowerBounds().stream())
          .flatMap(JavaLinks::classesOf);
    } else if (type instanceof ArrayTypeName array) {
      return classesOf(array.componentType());
    }
    return type instanceof ClassName plain ? Stream.of(plain) : Stream.empty();
  }

  private MethodSpec.Builder start(
      String method, Handler handler, List<Input> inputs, Map<Input, String> names, String doc) {
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(method)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addJavadoc(
                "$L $L.$L\n",
                doc,
                Sources.code(handler.summary()),
                inputs.stream().allMatch(Input::required)
                    ? ""
                    : " Null leaves an optional value out.");
    inputs.forEach(input -> spec.addParameter(typeOf(input), requireNonNull(names.get(input))));
    return spec;
  }

  private static MethodSpec.Builder finish(MethodSpec.Builder method, Builder builder) {
    return builder.handler().deprecated()
        ? method.addAnnotation(Deprecated.class).addJavadoc("\n@deprecated as its handler is\n")
        : method;
  }

  private TypeName typeOf(Input input) {
    return marksNull && !input.required() ? input.type().annotated(NULLABLE) : input.type();
  }

  private void fluent(Builder builder, String method, ClassName fluent, TypeSpec.Builder owner) {
    Map<Input, String> names = builder.parameterNames();
    List<Input> required = names.keySet().stream().filter(Input::required).toList();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(fluent)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc(
                "Takes the optional values of a link to $L.\n",
                Sources.code(builder.handler().summary()));
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    names.forEach(
        (input, field) -> {
          type.addField(typeOf(input), field, Modifier.PRIVATE);
          if (input.required()) {
            constructor.addParameter(input.type(), field).addStatement("this.$1N = $1N", field);
          } else {
            type.addMethod(
                MethodSpec.methodBuilder(field)
                    .addModifiers(Modifier.PUBLIC)
                    .addJavadoc("Sets the value. Null leaves it out.\n")
                    .addParameter(typeOf(input), field)
                    .returns(fluent)
                    .addStatement("this.$1N = $1N", field)
                    .addStatement("return this")
                    .build());
          }
        });
    type.addMethod(constructor.build())
        .addMethod(
            MethodSpec.methodBuilder("build")
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc("Returns the link.\n")
                .returns(Link.class)
                .addStatement(
                    "return $T.$N($L)", name, builder.name(), arguments(names.keySet(), names))
                .build());
    MethodSpec.Builder start =
        start(method, builder.handler(), required, names, "Starts a link to")
            .returns(fluent)
            .addStatement("return new $T($L)", fluent, arguments(required, names));
    owner.addType(type.build()).addMethod(finish(start, builder).build());
  }

  private static CodeBlock arguments(Collection<Input> inputs, Map<Input, String> names) {
    return inputs.stream()
        .map(input -> CodeBlock.of("$N", names.get(input)))
        .collect(CodeBlock.joining(",$W"));
  }
}
