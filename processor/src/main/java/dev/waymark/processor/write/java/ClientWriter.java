package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.processor.model.ClientModel;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.write.Output;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.lang.model.element.Modifier;

/** Writes {@code <Type>Client}, with its asynchronous and its raw form. */
public final class ClientWriter {
  private static final ClassName CONFIG = ClassName.get(ClientModel.LIBRARY, "ClientConfig");
  private static final ClassName SESSION = ClassName.get(WebSocket.Session.class);

  private final ClientModel client;
  private final ClassName name;
  private final ClassName calls;

  private ClientWriter(ClientModel client) {
    this.client = client;
    this.name = client.type().generated(TypeModel.CLIENT);
    this.calls = name.nestedClass("Calls");
  }

  public static void write(ClientModel client, Output output) {
    ClientWriter writer = new ClientWriter(client);
    output.java(writer.name, writer.client());
  }

  private TypeSpec client() {
    TypeSpec.Builder spec =
        Sources.generatedClass(name, client.type().isPublic())
            .addModifiers(Modifier.FINAL)
            .addSuperinterfaces(client.implemented() ? List.of(client.type().name()) : List.of())
            .alwaysQualify(client.memberTypes().toArray(String[]::new))
            .addJavadoc(
                "Calls the routes of $L on a server. Threads can share it.\n",
                Sources.code(client.type().shortName()))
            .addField(CONFIG, "config", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PUBLIC)
                    .addJavadoc("Calls the server that the configuration names.\n")
                    .addParameter(CONFIG, "config")
                    .addStatement(
                        "this.config = $T.requireNonNull(config, $S)", Objects.class, "config")
                    .build());
    TypeSpec.Builder async = view(spec, "Async", "calls that return at once, with a future");
    TypeSpec.Builder raw = view(spec, "Raw", "calls that return the response, whatever its status");
    for (RouteClass declaration : client.declarations()) {
      for (RouteModel route : declaration.numbered()) {
        if (client.implemented()) {
          spec.addMethod(implementation(route));
        }
        if (route.result().kind() == ResultModel.Kind.WEB_SOCKET) {
          addUnlessTaken(spec, connecting(route, SESSION, "connect"));
          async.addMethod(connecting(route, future(SESSION), "connectAsync"));
          continue;
        }
        TypeName result = ClientCallsWriter.returned(route.result());
        if (!client.implemented() || ClientModel.sent(route).size() < route.parameters().size()) {
          addUnlessTaken(spec, calling(route, result, "send"));
        }
        if (route.result().kind() != ResultModel.Kind.EVENTS) {
          // Events come back at once as they are.
          async.addMethod(calling(route, future(result.box()), "sendAsync"));
        }
        raw.addMethod(calling(route, ClassName.get(Response.class), "sendRaw"));
      }
    }
    return spec.addType(async.build())
        .addType(raw.build())
        .addType(ClientCallsWriter.write(client, calls))
        .build();
  }

  /** Starts a nested class, and gives the client the method that returns one. */
  private TypeSpec.Builder view(TypeSpec.Builder outer, String simpleName, String what) {
    ClassName view = name.nestedClass(simpleName);
    outer.addMethod(
        MethodSpec.methodBuilder(Sources.decapitalized(simpleName))
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc("Returns the $L.\n", what)
            .returns(view)
            .addStatement("return new $T(config)", view)
            .build());
    return TypeSpec.classBuilder(view)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("The $L.\n", what)
        .addField(CONFIG, "config", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(CONFIG, "config")
                .addStatement("this.config = config")
                .build());
  }

  /** A shorter form is a convenience, and gives way to what the interface declares. */
  private void addUnlessTaken(TypeSpec.Builder spec, MethodSpec method) {
    String signature =
        ClientModel.signature(method.name(), method.parameters().stream().map(ParameterSpec::type));
    if (!client.signatures().contains(signature)
        && !Set.of("async()", "raw()").contains(signature)) {
      spec.addMethod(method);
    }
  }

  private MethodSpec implementation(RouteModel route) {
    TypeName result = ClientCallsWriter.returned(route.result());
    boolean socket = route.result().kind() == ResultModel.Kind.WEB_SOCKET;
    return method(route.methodName(), route, route.parameters(), result)
        .addAnnotation(Override.class)
        .addStatement(invocation(route, result, socket ? "relay" : "send", ""))
        .build();
  }

  private MethodSpec calling(RouteModel route, TypeName result, String how) {
    return method(route.name().value(), route, ClientModel.sent(route), result)
        .addJavadoc("Calls $L.\n", Sources.code(route.summary()))
        .addStatement(invocation(route, result, how, ""))
        .build();
  }

  private MethodSpec connecting(RouteModel route, TypeName result, String how) {
    NameAllocator names = new NameAllocator();
    route.parameters().forEach(parameter -> names.newName(parameter.javaName()));
    String listener = names.newName("listener");
    return method(route.name().value(), route, ClientModel.sent(route), result)
        .addParameter(WebSocket.class, listener)
        .addJavadoc(
            "Connects to $L. The listener gets what the server sends.\n",
            Sources.code(route.summary()))
        .addStatement(invocation(route, result, how, ", " + listener))
        .build();
  }

  private static MethodSpec.Builder method(
      String name, RouteModel route, List<ParameterModel> parameters, TypeName result) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(result);
    parameters.forEach(
        parameter -> method.addParameter(parameter.javaType(), parameter.javaName()));
    return route.deprecated() ? method.addAnnotation(Deprecated.class) : method;
  }

  private CodeBlock invocation(RouteModel route, TypeName result, String how, String more) {
    return CodeBlock.of(
        "$L$T.$N($L).$L(this.config$L)",
        result.equals(TypeName.VOID) ? "" : "return ",
        calls,
        route.name().value(),
        ClientCallsWriter.arguments(ClientModel.sent(route)),
        how,
        more);
  }

  private static TypeName future(TypeName value) {
    return ParameterizedTypeName.get(ClassName.get(CompletableFuture.class), value);
  }
}
