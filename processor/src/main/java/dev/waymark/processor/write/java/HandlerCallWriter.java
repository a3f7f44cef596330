package dev.waymark.processor.write.java;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.waymark.generated.Call;
import dev.waymark.generated.Endpoints;
import dev.waymark.generated.Values;
import dev.waymark.http.Response;
import dev.waymark.internal.template.Segment;
import dev.waymark.processor.model.Outcomes;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ParameterModel.FromContext;
import dev.waymark.processor.model.ParameterModel.FromCookie;
import dev.waymark.processor.model.ParameterModel.FromForm;
import dev.waymark.processor.model.ParameterModel.FromHeader;
import dev.waymark.processor.model.ParameterModel.FromPath;
import dev.waymark.processor.model.ParameterModel.FromQuery;
import dev.waymark.processor.model.ParameterModel.Keyed;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the method that binds one handler's parameters, calls it and converts its result. */
final class HandlerCallWriter {
  private final RouteModel route;
  private final Constants constants;
  private final String target;
  private final MethodSpec.Builder method;
  private final NameAllocator names = new NameAllocator();

  /** The argument for each parameter, by its name. */
  private final Map<String, CodeBlock> arguments = new HashMap<>();

  /** The same values for a look before {@code call.check()}, when they may still be null. */
  private final Map<String, CodeBlock> unchecked = new HashMap<>();

  HandlerCallWriter(RouteModel route, Constants constants, String target) {
    this.route = route;
    this.constants = constants;
    this.target = target;
    Sources.newName(names, "call");
    Sources.newName(names, target);
    method =
        MethodSpec.methodBuilder(route.name().value())
            .addModifiers(Modifier.PRIVATE)
            .returns(Response.class)
            .addParameter(Call.class, "call")
            .addException(Exception.class);
  }

  /** The path comes first, since a 404 outranks a 400, and the body last, since it costs most. */
  MethodSpec write() {
    if (route.lenient()) {
      method.addStatement("call.lenient()");
    }
    route.parameters(FromPath.class).forEach(parameter -> local(parameter, path(parameter)));
    keyed(FromQuery.class, "query");
    keyed(FromHeader.class, "headers");
    keyed(FromCookie.class, "cookies");
    route
        .parameters(FromForm.class)
        .forEach(
            form ->
                local(
                    form,
                    CodeBlock.of(
                        "call.$L($L)",
                        form.wrapped() ? "submission" : "form",
                        Constants.binder(form.state()))));
    route.parameters(FromBody.class).forEach(this::body);
    method.addCode(ConstraintCode.validation(route, constants, target, unchecked));
    method.addStatement("call.check()");
    route
        .answer()
        .view()
        .ifPresent(view -> method.addStatement("call.writingView($T.class)", view));
    route
        .parameters(FromContext.class)
        .forEach(context -> arguments.put(context.javaName(), context(context)));
    // A handler that makes its own response writes events with the JSON of its request.
    boolean inView =
        route.answer().view().isPresent() && route.result().kind() == ResultModel.Kind.RESPONSE;
    CodeBlock whole = CodeBlock.of(inView ? "call.requestInView()" : "call.request()");
    route
        .parameters(ParameterModel.WholeRequest.class)
        .forEach(request -> arguments.put(request.javaName(), whole));
    CodeBlock all =
        route.parameters().stream()
            .map(p -> requireNonNull(arguments.get(p.javaName())))
            .collect(CodeBlock.joining(",$W"));
    respond(CodeBlock.of("$N.$N($L)", target, route.methodName(), all));
    return method.build();
  }

  /** A body is null until it is checked, so its variable is boxed. */
  private void local(ParameterModel parameter, CodeBlock value) {
    String name = Sources.newName(names, parameter.javaName());
    boolean boxed = parameter instanceof FromBody && parameter.javaType().isPrimitive();
    method.addStatement(
        "$T $N = $L", boxed ? parameter.javaType().box() : parameter.javaType(), name, value);
    CodeBlock variable = CodeBlock.of("$N", name);
    unchecked.put(parameter.javaName(), variable);
    arguments.put(
        parameter.javaName(), boxed ? Sources.exactly(parameter.javaType(), variable) : variable);
  }

  private CodeBlock path(FromPath parameter) {
    CodeBlock codec = constants.codec(parameter.valueType(), parameter.javaName());
    return parameter.segment().kind() == Segment.Kind.REST
        ? CodeBlock.of("call.rest($L)", codec)
        : CodeBlock.of(
            "call.<$T>path($S, $L)", parameter.valueType().type(), parameter.javaName(), codec);
  }

  private void keyed(Class<? extends Keyed> kind, String source) {
    if (route.fields(kind).isEmpty()) {
      return;
    }
    CodeBlock keys = constants.keys(route.name().value(), source, route.fields(kind));
    String values = Sources.newName(names, source + "Values");
    method.addStatement("$T $N = call.$L($L)", Values.class, values, source, keys);
    int index = 0;
    for (Keyed parameter : route.parameters(kind)) {
      unchecked.put(parameter.javaName(), CodeBlock.of("$N.get($L)", values, index++));
      CodeBlock next =
          CodeBlock.of(
              "$N.<$T>next($L)",
              values,
              Constants.valueOf(parameter.field()),
              constants.field(parameter.field()));
      arguments.put(parameter.javaName(), Sources.exactly(parameter.javaType(), next));
    }
  }

  private void body(FromBody body) {
    body.content()
        .view()
        .ifPresent(view -> method.addStatement("call.readingView($T.class)", view));
    local(body, BodyCode.reading(body, constants));
  }

  private static CodeBlock context(FromContext context) {
    String read =
        switch (context.shape()) {
          case OPTIONAL -> "findContext($T.class)";
          case NULLABLE -> "findContext($T.class).orElse(null)";
          default -> "context($T.class)";
        };
    return CodeBlock.of("call.request()." + read, context.type().value());
  }

  private void respond(CodeBlock invocation) {
    ResultModel result = route.result();
    Outcomes outcomes = result.outcomes();
    if (result.kind() == ResultModel.Kind.NOTHING
        && !result.mayBeAbsent()
        && !outcomes.withHeaders()) {
      method.addStatement(invocation).addStatement("return $L", withStatus(invocation));
      return;
    }
    CodeBlock value = invocation;
    if (result.mayBeAbsent() || outcomes.withHeaders() || !outcomes.cases().isEmpty()) {
      String name = Sources.newName(names, "result");
      method.addStatement("var $N = $L", name, invocation);
      value = CodeBlock.of(result.optional() ? "$N.get()" : "$N", name);
      if (result.mayBeAbsent()) {
        method
            .beginControlFlow(result.optional() ? "if ($N.isEmpty())" : "if ($N == null)", name)
            .addStatement("return $T.notFound()", Response.class)
            .endControlFlow();
      }
    }
    method.addStatement(
        "return $L",
        outcomes.withHeaders()
            ? CodeBlock.of(
                "$T.withHeadersOf($L,$W$L)",
                Endpoints.class,
                value,
                withStatus(CodeBlock.of("$L.value()", value)))
            : withStatus(value));
  }

  private CodeBlock withStatus(CodeBlock value) {
    ResultModel result = route.result();
    List<Outcomes.Case> cases = result.outcomes().cases();
    if (cases.isEmpty()) {
      CodeBlock response = response(value, result.type());
      return result.hasOwnStatus()
          ? CodeBlock.of("$L.withStatus($L)", response, result.outcomes().status())
          : response;
    }
    // Only null is none of the cases, and Response.json says what to do about that.
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < cases.size(); i++) {
      Outcomes.Case each = cases.get(i);
      CodeBlock response =
          each.hasBody()
              ? CodeBlock.of("$L.withStatus($L)", response(value, each.type()), each.status())
              : CodeBlock.of("$T.of($L)", Response.class, each.status());
      code.add("$L instanceof $T\n? $L\n: ", value, each.raw(), response);
    }
    return code.add("$T.json($L)", Response.class, value).build();
  }

  private CodeBlock response(CodeBlock value, TypeName type) {
    ResultModel result = route.result();
    return switch (result.kind()) {
      case NOTHING -> CodeBlock.of("$T.noContent()", Response.class);
      case RESPONSE -> value;
      case TEXT -> CodeBlock.of("$T.text($L)", Response.class, value);
      case LINK -> CodeBlock.of("$T.seeOther($L)", Response.class, value);
      case WEB_SOCKET -> CodeBlock.of("$T.upgrade(call.request(), $L)", Response.class, value);
      case EVENTS ->
          CodeBlock.of(
              "$L.toResponse(call.$L(), $L)",
              value,
              route.answer().view().isPresent() ? "requestInView" : "request",
              constants.reflected(route.name().value(), result.eventType()));
      case JSON ->
          type instanceof ParameterizedTypeName
              ? CodeBlock.of(
                  "$T.json($L, $L)",
                  Response.class,
                  value,
                  constants.reflected(route.name().value(), type))
              : CodeBlock.of("$T.json($L)", Response.class, value);
    };
  }
}
