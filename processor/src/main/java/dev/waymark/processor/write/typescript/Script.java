package dev.waymark.processor.write.typescript;

import static java.util.stream.Collectors.joining;

import dev.waymark.codec.Codec;
import dev.waymark.internal.Percent;
import dev.waymark.internal.template.Segment;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromPath;
import dev.waymark.processor.model.ParameterModel.FromQuery;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.write.Patterns;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Writes the {@code .js} file: the support code that it needs, and then a table for each type. */
final class Script {
  private final Contents contents;
  private final Set<Support> support = EnumSet.of(Support.TEXT, Support.CODECS, Support.WRITING);

  /** The name of each codec's constant, by its expression. */
  private final Map<String, String> codecs = new LinkedHashMap<>();

  Script(Contents contents) {
    this.contents = contents;
  }

  String text() {
    StringBuilder tables = new StringBuilder();
    contents.states().forEach(state -> tables.append(binder(state)));
    contents.routes().forEach(routes -> tables.append(links(routes)));
    return module(tables.toString());
  }

  void need(Support... parts) {
    support.addAll(List.of(parts));
  }

  /** Returns the file, given the tables that the other methods have written. */
  String module(String tables) {
    StringBuilder out = new StringBuilder(contents.header());
    support.forEach(part -> out.append('\n').append(part.inlined()));
    out.append("\n// What the Java sources declare.\n\n");
    codecs.forEach((codec, name) -> out.append("const " + name + " = " + codec + ";\n"));
    return out.append(tables).toString();
  }

  private String binder(StateModel state) {
    need(Support.READING, Support.STORE);
    String name = contents.name(state.type().name());
    return fields(state)
        + "\nexport const %s = binder(%s);\n"
            .formatted(name + TypeModel.BINDER, name + Contents.FIELDS);
  }

  String fields(StateModel state) {
    String name = contents.name(state.type().name());
    StringBuilder out = new StringBuilder("\nconst " + name + Contents.FIELDS + " = [\n");
    for (FieldModel field : state.fields()) {
      out.append("  { name: " + Syntax.string(field.javaName()) + ", " + field(field) + " },\n");
    }
    return out + "];\n";
  }

  private String links(RouteClass type) {
    support.add(Support.LINKS);
    String name = contents.name(type.type().name()) + TypeModel.LINKS;
    return type.routes().stream()
        .map(
            route ->
                "  "
                    + Syntax.property(route.name().value())
                    + ": "
                    + route(route, route.linkParameters())
                    + ",\n")
        .collect(joining("", "\nexport const " + name + " = Object.freeze({\n", "});\n"));
  }

  /** Returns the builder of a link, which picks its values from among these arguments. */
  String route(RouteModel route, List<ParameterModel> arguments) {
    Map<String, String> variables = new HashMap<>();
    StringJoiner query = new StringJoiner("", ", [\n", "  ]").setEmptyValue("");
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof FromPath path) {
        variables.put(path.javaName(), "{ argument: " + i + ", " + variable(path) + " }");
      } else if (arguments.get(i) instanceof FromQuery parameter) {
        query.add("    { argument: " + i + ", " + field(parameter.field()) + " },\n");
      }
    }

    StringJoiner path = new StringJoiner(", ", "[", "]");
    StringBuilder literal = new StringBuilder();
    for (Segment segment : route.template().value().segments()) {
      literal.append('/').append(Percent.encode(segment.prefix(), Percent.SEGMENT));
      if (segment.kind() != Segment.Kind.LITERAL) {
        path.add(Syntax.string(literal.toString())).add(variables.get(segment.name()));
        literal = new StringBuilder(Percent.encode(segment.suffix(), Percent.SEGMENT));
      }
    }
    if (!literal.isEmpty()) {
      path.add(Syntax.string(literal.toString()));
    }
    return "route(" + path + query + ")";
  }

  private String variable(FromPath path) {
    Segment segment = path.segment();
    return "name: "
        + Syntax.string(path.javaName())
        + ", codec: "
        + codec(path.valueType())
        + (segment.kind() == Segment.Kind.REST ? ", rest: true" : "")
        + constraint(segment.regex());
  }

  /** A regex that only Java reads is left for the server to check. */
  private static String constraint(String regex) {
    return Patterns.whole(regex)
        .filter(unused -> !regex.isEmpty())
        .map(pattern -> ", regex: " + Syntax.string(regex) + ", pattern: " + Syntax.string(pattern))
        .orElse("");
  }

  String field(FieldModel field) {
    StringJoiner out = new StringJoiner(", ").add("key: " + Syntax.string(field.key()));
    if (!field.aliases().isEmpty()) {
      out.add("aliases: " + Syntax.strings(field.aliases()));
    }
    if (field instanceof FieldModel.Nested nested) {
      out.add("fields: " + contents.name(nested.state().type().name()) + Contents.FIELDS);
    } else if (field instanceof FieldModel.Value value) {
      value
          .row()
          .ifPresentOrElse(
              row ->
                  out.add(
                      "shape: \"rows\", row: "
                          + contents.name(row.type().name())
                          + Contents.FIELDS),
              () -> describe(value, out));
      if (value.minSize() > 0) {
        out.add("min: " + value.minSize());
      }
      if (value.maxSize() < Integer.MAX_VALUE) {
        out.add("max: " + value.maxSize());
      }
    }
    return out.toString();
  }

  private void describe(FieldModel.Value field, StringJoiner out) {
    String shape =
        switch (field.shape()) {
          case NULLABLE, OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> "optional";
          case REQUIRED, DEFAULTED, LIST, SET, MAP -> field.shape().name().toLowerCase(Locale.ROOT);
        };
    out.add("shape: " + Syntax.string(shape)).add("codec: " + codec(field.valueType()));
    if (field.shape() == Shape.DEFAULTED) {
      String text = field.defaultText().orElseThrow().value();
      out.add(
          "defaultText: "
              + Syntax.string(
                  field.valueType().probe().map(codec -> written(codec, text)).orElse(text)));
    }
    if (field.alwaysWritten()) {
      out.add("alwaysWritten: true");
    }
    if (field.commaSeparated()) {
      out.add(
          "commaSeparated: true" + (field.valueType().isCommaFree() ? ", commaFree: true" : ""));
    }
    if (Spelling.unwrapped(field.valueType()).equals(new ValueType.Plain(Builtin.BOOLEAN))) {
      out.add("bareText: \"true\"");
    }
  }

  /** The script knows a default by its text, so that must be the text that its value is given. */
  private static <T> String written(Codec<T> codec, String text) {
    try {
      return codec.format(codec.parse(text));
    } catch (IllegalArgumentException readButNeverWritten) {
      return text;
    }
  }

  String codec(ValueType value) {
    Spelling spelling = Spelling.of(value);
    support.add(spelling.support());
    String expected = value.probe().map(Codec::expected).orElse("text");
    String expression = "expecting(" + Syntax.string(expected) + ", " + spelling.codec() + ")";
    return codecs.computeIfAbsent(expression, unused -> "codec" + (codecs.size() + 1));
  }
}
