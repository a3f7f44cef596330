package dev.waymark.processor.read.routes;

import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ParameterModel.FromBody.Format;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.processor.read.json.JsonViews;
import dev.waymark.processor.read.json.NullableParts;
import dev.waymark.processor.read.states.FieldReader;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads a {@code @Body} that is no form. */
final class BodyReader {
  private BodyReader() {}

  /** Whether the type is no {@code Optional}, or one of JSON, text or bytes. */
  static boolean canBeAbsentIfOptional(TypeMirror type) {
    TypeMirror content = contentOf(type);
    return !Scope.is(type, Optional.class)
        || (content.getKind() != TypeKind.WILDCARD
            && !Scope.is(content, Optional.class)
            && !Scope.nameOf(content).equals("dev.waymark.http.Form")
            && FieldReader.stateOf(content).isEmpty()
            && formatOf(content) != Format.STREAM);
  }

  static FromBody read(Access access, Variable variable) {
    TypeMirror content = contentOf(variable.type());
    Format format = formatOf(content);
    if (format != Format.JSON) {
      JsonViews.ignored(access.scope(), variable.origin().element(), "the body is no JSON");
    }
    JsonTypes.Use use =
        new JsonTypes.Use(
            TypeName.get(content).withoutAnnotations(),
            /* request= */ true,
            NullableParts.of(content),
            JsonViews.read(access, format == Format.JSON ? variable.places() : List.of()));
    return new FromBody(
        variable.name(),
        variable.typeName(),
        format,
        Scope.is(variable.type(), Optional.class),
        use);
  }

  private static TypeMirror contentOf(TypeMirror type) {
    return Scope.is(type, Optional.class) ? Scope.arguments(type).get(0) : type;
  }

  private static Format formatOf(TypeMirror type) {
    return switch (Scope.show(type)) {
      case "java.lang.String" -> Format.TEXT;
      case "byte[]" -> Format.BYTES;
      case "java.io.InputStream" -> Format.STREAM;
      default -> Format.JSON;
    };
  }
}
