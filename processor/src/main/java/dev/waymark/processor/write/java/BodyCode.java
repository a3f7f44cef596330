package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.waymark.generated.GenericType;
import dev.waymark.processor.model.ParameterModel.FromBody;
import java.util.List;
import java.util.Optional;

/** Writes the expressions that read a {@code @Body} on the server and set it in a client. */
final class BodyCode {
  private BodyCode() {}

  static CodeBlock reading(FromBody body, Constants constants) {
    if (body.format() == FromBody.Format.JSON) {
      return CodeBlock.of(
          "call.<$T>$L($L)",
          body.content().type().box(),
          body.optional() ? "optionalJson" : "json",
          strictType(body, constants));
    }
    CodeBlock read =
        CodeBlock.of(
            switch (body.format()) {
              case TEXT -> "call.request().body().text()";
              case BYTES -> "call.body().bytes()";
              default -> "call.body().stream()";
            });
    return body.optional()
        ? CodeBlock.of(
            "call.hasBody() ? $T.of($L) : $T.empty()", Optional.class, read, Optional.class)
        : read;
  }

  private static CodeBlock strictType(FromBody body, Constants constants) {
    TypeName type = body.content().type().box();
    if (type instanceof ClassName) {
      return CodeBlock.of("$T.class", type);
    }
    List<Integer> nullable = body.content().nullable();
    TypeName generic = ParameterizedTypeName.get(ClassName.get(GenericType.class), type);
    CodeBlock parts =
        nullable.stream().map(part -> CodeBlock.of("$L", part)).collect(CodeBlock.joining(", "));
    return constants.constant(
        body.javaName(),
        "TYPE",
        generic,
        nullable,
        CodeBlock.of("new $T() {}.nonNullExcept($L)", generic, parts));
  }

  /** Returns the call on a {@code RemoteCall}, given the expression for the type of JSON. */
  static CodeBlock sending(FromBody body, CodeBlock type) {
    String name = body.javaName();
    String method =
        switch (body.format()) {
          case TEXT -> "text";
          case BYTES -> "bytes";
          case STREAM -> "stream";
          case JSON -> "json";
        };
    CodeBlock rest = type.isEmpty() ? type : CodeBlock.of(", $L", type);
    if (!body.optional()) {
      return CodeBlock.of("\n.$L($N$L)", method, name, rest);
    }
    // The names end with a dollar sign, so that they hide no parameter.
    return CodeBlock.of(
        "\n.ifPresent($N, (call$$, value$$) -> call$$.$L(value$$$L))", name, method, rest);
  }
}
