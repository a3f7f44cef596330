package dev.waymark.processor.write.java;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.generated.UrlWriter;
import dev.waymark.internal.Percent;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Segment.Kind;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromPath;
import dev.waymark.processor.model.ParameterModel.FromQuery;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.write.Output;
import dev.waymark.routing.Link;
import dev.waymark.routing.WebSocketLink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes {@code <Type>Links}. It never names the route class in code, and so never loads it. */
public final class LinksWriter {
  /** The bytes that are set aside for a value of unknown length, and for the escapes of a link. */
  private static final int GUESS = 8;

  private static final Set<Builtin> DIRECT = Set.of(Builtin.STRING, Builtin.INT, Builtin.LONG);
  private static final ClassName STRING = ClassName.get(String.class);

  private final Constants constants;

  private LinksWriter(Constants constants) {
    this.constants = constants;
  }

  /** Where one class file cannot hold all builders, the class inherits the first ones. */
  public static void write(RouteClass type, Output output) {
    ClassName links = type.type().generated(TypeModel.LINKS);
    List<List<RouteModel>> parts = Sources.parts(type.routes(), route -> route.parameters().size());
    TypeName parent = ClassName.OBJECT;
    for (int i = 0; i < parts.size(); i++) {
      boolean last = i == parts.size() - 1;
      ClassName name = last ? links : links.peerClass(links.simpleName() + "_" + (i + 1));
      TypeSpec.Builder spec =
          Sources.generatedClass(name, last && type.type().isPublic()).superclass(parent);
      spec.addJavadoc(
          "Builds $L to the routes of $L.\n",
          last ? "links" : "some of the links",
          Sources.code(type.type().shortName()));
      if (last) {
        spec.addModifiers(Modifier.FINAL).addMethod(Sources.privateConstructor());
      }
      Stream<String> names =
          parts.get(i).stream()
              .flatMap(route -> route.parameters().stream())
              .map(ParameterModel::javaName);
      LinksWriter writer = new LinksWriter(new Constants(spec, names));
      for (RouteModel route : parts.get(i)) {
        List<Leaf> keys = Leaf.of(route.fields(FromQuery.class));
        if (!route.fields(FromQuery.class).isEmpty()
            && keys.stream().noneMatch(key -> key.field().isRequired())) {
          spec.addMethod(writer.builder(route, false));
        }
        spec.addMethod(writer.builder(route, true));
      }
      output.java(name, spec.build());
      parent = name;
    }
  }

  private MethodSpec builder(RouteModel route, boolean withQuery) {
    List<? extends ParameterModel> parameters =
        withQuery ? route.linkParameters() : route.parameters(FromPath.class);
    boolean socket = route.result().kind() == ResultModel.Kind.WEB_SOCKET;
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(route.name().value())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(socket ? WebSocketLink.class : Link.class)
            .addJavadoc(
                "Returns the link to $L$L.\n",
                Sources.code(route.summary()),
                withQuery ? "" : ", with each key at its default");
    if (!parameters.isEmpty()) {
      method.addJavadoc(
          "\n@throws $T if a value could not reach the handler as it is\n",
          IllegalArgumentException.class);
    }
    if (route.deprecated()) {
      method.addAnnotation(Deprecated.class).addJavadoc("\n@deprecated as its handler is\n");
    }
    parameters.forEach(
        parameter -> method.addParameter(parameter.javaType(), parameter.javaName()));

    CodeBlock.Builder code =
        CodeBlock.builder().add("return new $T($L)", UrlWriter.class, capacity(route, parameters));
    addPath(route, code);
    // Until a field may be left out, each separator is known.
    String separator = "?";
    for (FieldModel field : route.fields(FromQuery.class)) {
      if (withQuery && !separator.isEmpty() && isBare(field)) {
        code.add("\n.$L", pair(separator, field));
        separator = "&";
      } else if (withQuery) {
        code.add(
            "\n.<$T>query($L, $N)",
            Constants.valueOf(field),
            constants.field(field),
            field.javaName());
        separator = "";
      } else if (Leaf.of(List.of(field)).stream().anyMatch(leaf -> leaf.field().alwaysWritten())) {
        code.add("\n.query($1L, $1L.initial())", constants.field(field));
      }
    }
    return method
        .addStatement(code.add(socket ? "\n.webSocketLink()" : "\n.link()").build())
        .build();
  }

  private void addPath(RouteModel route, CodeBlock.Builder code) {
    Map<String, FromPath> variables = new HashMap<>();
    route
        .parameters(FromPath.class)
        .forEach(parameter -> variables.put(parameter.javaName(), parameter));
    StringBuilder literal = new StringBuilder();
    for (Segment segment : route.template().value().segments()) {
      literal.append('/').append(Percent.encode(segment.prefix(), Percent.SEGMENT));
      if (segment.kind() != Kind.LITERAL) {
        code.add(
            "\n.literal($S)\n.$L",
            literal,
            pathValue(requireNonNull(variables.get(segment.name()))));
        literal = new StringBuilder(Percent.encode(segment.suffix(), Percent.SEGMENT));
      }
    }
    if (!literal.isEmpty()) {
      code.add("\n.literal($S)", literal);
    }
  }

  private CodeBlock pathValue(FromPath parameter) {
    String name = parameter.javaName();
    Segment segment = parameter.segment();
    if (segment.regex().isEmpty()
        && segment.kind() != Kind.REST
        && isDirect(parameter.valueType())) {
      return isString(parameter)
          ? CodeBlock.of("path($1S, $1N)", name)
          : CodeBlock.of("path($N)", name);
    }
    CodeBlock codec = constants.codec(parameter.valueType(), name);
    if (segment.kind() == Kind.REST) {
      return CodeBlock.of("rest($1S, $1N, $2L)", name, codec);
    }
    return segment.regex().isEmpty()
        ? CodeBlock.of("<$3T>path($1S, $1N, $2L)", name, codec, parameter.valueType().type())
        : CodeBlock.of("path($1S, $1N, $2L, $3L)", name, codec, constants.pattern(segment));
  }

  /** Whether the writer takes such a value with no codec. */
  private static boolean isDirect(ValueType value) {
    return value instanceof ValueType.Plain plain && DIRECT.contains(plain.builtin());
  }

  private static boolean isBare(FieldModel field) {
    return field instanceof FieldModel.Value value
        && value.shape() == Shape.REQUIRED
        && isDirect(value.valueType());
  }

  private static CodeBlock pair(String separator, FieldModel field) {
    String start = separator + Percent.encode(field.key(), Percent.QUERY_VALUE) + "=";
    return field.javaType().equals(STRING)
        ? CodeBlock.of("pair($S, $S, $N)", start, field.key(), field.javaName())
        : CodeBlock.of("pair($S, $N)", start, field.javaName());
  }

  private static boolean isString(ParameterModel parameter) {
    return parameter.javaType().equals(STRING)
        && !(parameter instanceof FromQuery query
            && ((FieldModel.Value) query.field()).shape() == Shape.NULLABLE);
  }

  /** Returns a size for the buffer that most links fit, so that it seldom has to grow. */
  private static CodeBlock capacity(RouteModel route, List<? extends ParameterModel> parameters) {
    int fixed = parameters.isEmpty() ? 0 : GUESS;
    for (Segment segment : route.template().value().segments()) {
      fixed += 1 + Percent.encode(segment.prefix() + segment.suffix(), Percent.SEGMENT).length();
    }
    CodeBlock.Builder lengths = CodeBlock.builder();
    for (ParameterModel parameter : parameters) {
      if (parameter instanceof FromQuery query) {
        List<Leaf> leaves = Leaf.of(List.of(query.field()));
        fixed += leaves.stream().mapToInt(leaf -> leaf.key().length() + 2 + GUESS).sum() - GUESS;
      }
      if (isString(parameter)) {
        lengths.add("$W+ $N.length()", parameter.javaName());
      } else {
        fixed += GUESS;
      }
    }
    return CodeBlock.of("$L$L", fixed, lengths.build());
  }
}
