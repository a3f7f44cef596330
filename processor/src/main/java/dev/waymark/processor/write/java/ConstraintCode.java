package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.waymark.generated.Constrained;
import dev.waymark.processor.model.ConstrainedHandler;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.query.BindingProblem.Source;
import java.util.List;
import java.util.Map;

/** Writes the statements that check the Bean Validation constraints of a handler's parameters. */
final class ConstraintCode {
  private ConstraintCode() {}

  /** {@code values} has an expression for each parameter that the request gives, by its name. */
  static CodeBlock validation(
      RouteModel route, Constants constants, String target, Map<String, CodeBlock> values) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (ConstrainedHandler handler : route.constrained().stream().toList()) {
      for (int index : handler.constrained()) {
        ParameterModel parameter = route.parameters().get(index);
        CodeBlock value = values.get(parameter.javaName());
        if (value != null) {
          CodeBlock constant =
              constants.constant(
                  parameter.javaName(),
                  "CONSTRAINTS",
                  ClassName.get(Constrained.class),
                  List.of(route.name().value(), index),
                  describe(route, handler, index));
          code.addStatement("call.validate($L, $N, $L)", constant, target, value);
        }
      }
    }
    return code.build();
  }

  private static CodeBlock describe(RouteModel route, ConstrainedHandler handler, int index) {
    ParameterModel parameter = route.parameters().get(index);
    return CodeBlock.of(
        "new $T($L, $S, $L,$W$T.class, $S,$W$L)",
        Constrained.class,
        parameter instanceof ParameterModel.FromPath
            ? CodeBlock.of("null")
            : CodeBlock.of("$T.$L", Source.class, sourceOf(parameter)),
        parameter instanceof ParameterModel.Keyed keyed ? keyed.field().key() : "",
        index,
        handler.owner(),
        route.methodName(),
        handler.erasures().stream()
            .map(type -> CodeBlock.of("$T.class", type))
            .collect(CodeBlock.joining(",$W")));
  }

  private static Source sourceOf(ParameterModel parameter) {
    if (parameter instanceof ParameterModel.FromQuery) {
      return Source.QUERY;
    } else if (parameter instanceof ParameterModel.FromHeader) {
      return Source.HEADER;
    }
    return parameter instanceof ParameterModel.FromCookie ? Source.COOKIE : Source.BODY;
  }
}
