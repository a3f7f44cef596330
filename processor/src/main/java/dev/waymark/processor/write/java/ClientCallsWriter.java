package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.http.Result;
import dev.waymark.processor.model.ClientModel;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Outcomes;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ParameterModel.FromCookie;
import dev.waymark.processor.model.ParameterModel.FromForm;
import dev.waymark.processor.model.ParameterModel.FromHeader;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.TypeModel;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the nested class of a client that turns the arguments of each route into a call. */
final class ClientCallsWriter {
  private static final String GENERATED = ClientModel.LIBRARY + ".generated";
  private static final ClassName CALL = ClassName.get(GENERATED, "RemoteCall");
  private static final ClassName CASES = ClassName.get(GENERATED, "Cases");
  private static final ClassName EVENTS = ClassName.get(GENERATED, "RemoteEvents");
  private static final ClassName REPLY = ClassName.get(GENERATED, "Reply");

  private final Constants constants;

  private ClientCallsWriter(Constants constants) {
    this.constants = constants;
  }

  static TypeSpec write(ClientModel client, ClassName name) {
    TypeSpec.Builder calls =
        TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    ClientCallsWriter writer =
        new ClientCallsWriter(
            new Constants(
                calls,
                client
                    .routes()
                    .flatMap(route -> route.parameters().stream())
                    .map(ParameterModel::javaName)));
    for (RouteClass declaration : client.declarations()) {
      ClassName links = declaration.type().generated(TypeModel.LINKS);
      declaration.numbered().forEach(route -> calls.addMethod(writer.call(links, route)));
    }
    return calls.build();
  }

  static CodeBlock arguments(List<ParameterModel> parameters) {
    return parameters.stream()
        .map(parameter -> CodeBlock.of("$N", parameter.javaName()))
        .collect(CodeBlock.joining(",$W"));
  }

  /** Returns the type that a route's method returns. */
  static TypeName returned(ResultModel result) {
    TypeName present =
        result.outcomes().withHeaders()
            ? ParameterizedTypeName.get(ClassName.get(Result.class), result.type())
            : result.type();
    return result.optional()
        ? ParameterizedTypeName.get(ClassName.get(Optional.class), present)
        : present;
  }

  private MethodSpec call(ClassName links, RouteModel route) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(route.name().value()).addModifiers(Modifier.STATIC);
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "$T.to($T.$L, $S,$W$T.$N($L))",
                CALL,
                HttpMethod.class,
                route.method(),
                route.template().value().text(),
                links,
                route.name().value(),
                arguments(route.linkParameters()));
    for (ParameterModel parameter : ClientModel.sent(route)) {
      method.addParameter(parameter.javaType(), parameter.javaName());
      addValue(parameter, code);
    }
    if (route.result().kind() == ResultModel.Kind.EVENTS) {
      TypeName value = route.result().eventType();
      return method
          .returns(ParameterizedTypeName.get(EVENTS, value))
          .addStatement(
              "return $T.of($L,$W$L)", EVENTS, code.build(), type(route.name().value(), value, ""))
          .build();
    }
    boolean socket = route.result().kind() == ResultModel.Kind.WEB_SOCKET;
    if (!socket) {
      code.add(
          "\n.expecting($L$L$L)", reply(route), declared(route.result()), absence(route.result()));
    }
    TypeName value = socket ? ClassName.get(Response.class) : returned(route.result()).box();
    return method
        .returns(ParameterizedTypeName.get(CALL, value))
        .addStatement("return $L", code.build())
        .build();
  }

  private static String declared(ResultModel result) {
    return (result.hasOwnStatus() ? ".status(" + result.outcomes().status() + ")" : "")
        + (result.outcomes().withHeaders() ? ".withHeaders()" : "");
  }

  private static String absence(ResultModel result) {
    return result.optional() ? ".optional()" : result.nullable() ? ".nullable()" : "";
  }

  private void addValue(ParameterModel parameter, CodeBlock.Builder code) {
    String name = parameter.javaName();
    if (parameter instanceof FromHeader header) {
      String kind = header.field().shape().isCollection() ? "headerList" : "header";
      code.add("\n.$L($S, $L, $N)", kind, header.field().key(), field(header.field()), name);
    } else if (parameter instanceof FromCookie cookie) {
      code.add("\n.cookie($S, $L, $N)", cookie.field().key(), field(cookie.field()), name);
    } else if (parameter instanceof FromForm form) {
      code.add(form(form));
    } else if (parameter instanceof FromBody body) {
      boolean json = body.format() == FromBody.Format.JSON;
      code.add(
          BodyCode.sending(
              body, json ? type(name, body.content().type(), ".type()") : CodeBlock.of("")));
    }
  }

  private static CodeBlock form(FromForm form) {
    CodeBlock binder = Constants.binder(form.state());
    String name = form.javaName();
    if (form.wrapped()) {
      return CodeBlock.of("\n.form($L, $N, $L)", binder, name, form.state().hasUpload());
    }
    return form.state().hasUpload()
        ? CodeBlock.of("\n.multipart($L, $N)", binder, name)
        : CodeBlock.of("\n.form($L.format($N))", binder, name);
  }

  /** A default is sent too, or a header of the configuration would take its place. */
  private CodeBlock field(FieldModel.Value field) {
    return constants.field(
        new FieldModel.Value(
            field.javaName(),
            field.javaType(),
            field.key(),
            field.aliases(),
            field.origin(),
            field.shape(),
            field.valueType(),
            field.defaultText(),
            /* alwaysWritten= */ true,
            field.commaSeparated(),
            field.minSize(),
            field.maxSize()));
  }

  private CodeBlock reply(RouteModel route) {
    ResultModel result = route.result();
    if (!result.outcomes().cases().isEmpty()) {
      return CodeBlock.of("$T.cases($L)", REPLY, cases(route));
    }
    return switch (result.kind()) {
      case NOTHING -> CodeBlock.of("$T.nothing()", REPLY);
      case RESPONSE, WEB_SOCKET, EVENTS -> CodeBlock.of("$T.response()", REPLY);
      case TEXT -> CodeBlock.of("$T.text()", REPLY);
      case LINK -> CodeBlock.of("$T.link()", REPLY);
      case JSON ->
          CodeBlock.of("$T.json($L)", REPLY, type(route.name().value(), result.type(), ""));
    };
  }

  private CodeBlock cases(RouteModel route) {
    CodeBlock.Builder code = CodeBlock.builder().add("new $T<$T>()", CASES, route.result().type());
    for (Outcomes.Case each : route.result().outcomes().cases()) {
      code.add(
          each.hasBody()
              ? CodeBlock.of(
                  "\n.json($L, $L)",
                  each.status(),
                  type(route.name().value(), each.type(), ".type()"))
              : CodeBlock.of(
                  "\n.empty($L, new $T$L())",
                  each.status(),
                  each.raw(),
                  each.type() instanceof ParameterizedTypeName ? "<>" : ""));
    }
    return code.build();
  }

  /** Returns a class literal, or else a generic type's constant with a suffix. */
  private CodeBlock type(String javaName, TypeName type, String suffix) {
    TypeName boxed = type.withoutAnnotations().box();
    return boxed instanceof ClassName
        ? CodeBlock.of("$T.class", boxed)
        : CodeBlock.of("$L$L", constants.genericType(javaName, boxed), suffix);
  }
}
