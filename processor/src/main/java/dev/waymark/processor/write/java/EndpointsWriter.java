package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.generated.Call;
import dev.waymark.generated.Endpoints;
import dev.waymark.http.Response;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.write.Output;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes {@code <Type>_Endpoints}, which calls the handlers from inside their package. */
public final class EndpointsWriter {
  private static final String TARGET = "target";

  private EndpointsWriter() {}

  public static void write(RouteClass type, Output output) {
    ClassName name = type.type().generated(TypeModel.ENDPOINTS);
    ClassName target = type.type().name();
    // Always public: a class in another package may inherit these routes.
    TypeSpec.Builder spec =
        Sources.generatedClass(name, true)
            .addModifiers(Modifier.FINAL)
            .superclass(Endpoints.class)
            .addAnnotation(Sources.declared(type.declared()))
            .addJavadoc(
                "Calls the handlers of $L. For generated routers alone.\n",
                Sources.code(type.type().shortName()))
            .addField(target, TARGET, Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PUBLIC)
                    .addJavadoc("Serves the routes with this instance.\n")
                    .addParameter(target, TARGET)
                    .addStatement("super($S, $S)", target.canonicalName(), type.fingerprint())
                    .addStatement("this.$1N = $1N", TARGET)
                    .build());
    List<List<RouteModel>> parts =
        Sources.parts(type.numbered(), route -> route.parameters().size());
    MethodSpec.Builder call =
        dispatcher().addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
    if (parts.size() == 1) {
      addHandlers(spec, call, parts.get(0), 0);
    } else {
      addParts(spec, call, parts);
    }
    output.java(name, spec.build());
  }

  /** Writes what the subclasses of a generic type need, which serve its routes themselves. */
  public static void writeDeclarations(RouteClass type, Output output) {
    ClassName name = type.type().generated(TypeModel.ENDPOINTS);
    output.java(
        name, Sources.carrier(name, "the parameter names", type.type().name(), type.declared()));
  }

  private static void addParts(
      TypeSpec.Builder outer, MethodSpec.Builder call, List<List<RouteModel>> parts) {
    int first = 0;
    for (int i = 0; i < parts.size(); i++) {
      String name = "Part" + (i + 1);
      String field = Sources.decapitalized(name);
      TypeSpec.Builder part =
          TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.FINAL);
      addHandlers(part, dispatcher(), parts.get(i), first);
      first += parts.get(i).size();
      ClassName type = ClassName.get("", name);
      outer
          .addType(part.build())
          .addField(
              FieldSpec.builder(type, field, Modifier.PRIVATE, Modifier.FINAL)
                  .initializer("new $T()", type)
                  .build());
      if (i < parts.size() - 1) {
        call.beginControlFlow("if (route < $L)", first)
            .addStatement("return $N.call(route, call)", field)
            .endControlFlow();
      } else {
        call.addStatement("return $N.call(route, call)", field);
      }
    }
    outer.addMethod(call.build());
  }

  private static MethodSpec.Builder dispatcher() {
    return MethodSpec.methodBuilder("call")
        .returns(Response.class)
        .addParameter(int.class, "route")
        .addParameter(Call.class, "call")
        .addException(Exception.class);
  }

  private static void addHandlers(
      TypeSpec.Builder owner, MethodSpec.Builder call, List<RouteModel> routes, int first) {
    Constants constants =
        new Constants(
            owner,
            routes.stream()
                .flatMap(route -> route.parameters().stream())
                .map(ParameterModel::javaName));
    call.addCode("return switch (route) {\n$>");
    for (int i = 0; i < routes.size(); i++) {
      call.addStatement("case $L -> $N(call)", first + i, routes.get(i).name().value());
    }
    call.addStatement("default -> throw new $T(route)", IndexOutOfBoundsException.class);
    owner.addMethod(call.addCode("$<};\n").build());
    routes.forEach(
        route -> owner.addMethod(new HandlerCallWriter(route, constants, TARGET).write()));
  }
}
