package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Instance;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.write.Output;
import dev.waymark.routing.Router;
import dev.waymark.routing.RouterSettings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code <App>Router}. Its builder collects instances; the class itself holds those of one
 * router while it adds the routes.
 */
public final class RouterWriter {
  private final AppModel app;
  private final ClassName name;
  private final ClassName builderName;
  private final List<Instance> instances;
  private final Wiring wiring;

  private RouterWriter(AppModel app) {
    this.app = app;
    this.name = app.type().generated(TypeModel.ROUTER);
    this.builderName = name.nestedClass("Builder");
    this.instances = app.instances();
    this.wiring = new Wiring(app, instances);
  }

  public static void write(AppModel app, Output output) {
    RouterWriter writer = new RouterWriter(app);
    output.java(writer.name, writer.router());
  }

  private TypeSpec router() {
    TypeSpec.Builder spec =
        Sources.generatedClass(name, app.type().isPublic())
            .addModifiers(Modifier.FINAL)
            .addJavadoc("Builds the router of $L.\n", Sources.code(app.type().shortName()));
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(builderName, "builder");
    MethodSpec.Builder start =
        BinderWriter.publicStatic(
            "builder",
            builderName,
            "Starts a router, given an instance of each class that it cannot construct.");
    start.addStatement("$1T builder = new $1T()", builderName);
    for (Instance instance : instances) {
      String field = wiring.nameOf(instance);
      spec.addField(instance.type(), field, Modifier.PRIVATE, Modifier.FINAL);
      if (instance.constructible()) {
        constructor.addStatement(
            "$1N = builder.$1N != null ? builder.$1N : new $2T()", field, instance.type());
      } else {
        constructor.addStatement("$1N = builder.$1N", field);
        start
            .addParameter(instance.type(), field)
            .addStatement("builder.$1N = $2T.requireNonNull($1N, $1S)", field, Objects.class);
      }
    }
    wiring.addSuppliedPolicies(spec, constructor);
    spec.addMethod(constructor.build()).addMethod(start.addStatement("return builder").build());
    spec.addType(builder());
    wiring.addMethods(spec);
    return spec.build();
  }

  private MethodSpec builderConstructor() {
    MethodSpec.Builder constructor = Sources.privateConstructor().toBuilder();
    Map<String, Integer> statuses = new TreeMap<>();
    app.routes()
        .flatMap(app::failures)
        .forEach(failure -> statuses.put(failure.binaryName(), failure.status()));
    statuses.forEach(
        (exception, status) ->
            constructor.addStatement("declareStatus($S, $L)", exception, status));
    return constructor.build();
  }

  private TypeSpec builder() {
    TypeSpec.Builder builder =
        TypeSpec.classBuilder(builderName)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(ClassName.get(RouterSettings.class), builderName))
            .addJavadoc("Sets up the router, and replaces the instances that it would construct.\n")
            .addMethod(builderConstructor());
    for (Instance instance : instances) {
      String field = wiring.nameOf(instance);
      builder.addField(instance.type(), field, Modifier.PRIVATE);
      if (instance.constructible()) {
        builder.addMethod(
            MethodSpec.methodBuilder(instance.setter())
                .addModifiers(Modifier.PUBLIC)
                .returns(builderName)
                .addJavadoc("Uses this instance in place of a new one.\n")
                .addParameter(instance.type(), "instance")
                .addStatement("this.$1N = $2T.requireNonNull(instance, $1S)", field, Objects.class)
                .addStatement("return this")
                .build());
      }
    }
    boolean needsJson =
        app.errors().format().isPresent()
            || app.routes().anyMatch(served -> served.route().needsJson());
    return builder
        .addMethod(
            MethodSpec.methodBuilder("build")
                .addModifiers(Modifier.PUBLIC)
                .returns(Router.class)
                .addJavadoc("Returns the router.\n")
                .addStatement("$1T app = new $1T(this)", name)
                .addStatement(
                    "return app.wire(plainBuilder($L, /* needsJson= */ $L))",
                    wiring.hasAppPolicy() ? "app.cors()" : "null",
                    needsJson)
                .build())
        .build();
  }
}
