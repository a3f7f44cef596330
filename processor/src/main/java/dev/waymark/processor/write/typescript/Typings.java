package dev.waymark.processor.write.typescript;

import com.palantir.javapoet.NameAllocator;
import dev.waymark.internal.template.Segment;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromPath;
import dev.waymark.processor.model.ParameterModel.FromQuery;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.model.ValueType;
import java.util.List;
import java.util.StringJoiner;

/** Writes the {@code .d.ts} file. */
final class Typings {
  /** What is read has every component. What is written may leave out those with a default. */
  private enum Direction {
    READ,
    WRITTEN
  }

  private final Contents contents;
  private final StringBuilder out = new StringBuilder();

  Typings(Contents contents) {
    this.contents = contents;
  }

  String text() {
    out.append(contents.header());
    contents.enums().forEach(this::union);
    contents.states().forEach(this::state);
    contents.routes().forEach(this::links);
    if (!contents.states().isEmpty()) {
      out.append('\n').append(Support.storeTypings());
    }
    return out.toString();
  }

  private void union(ValueType.Enumeration type) {
    StringJoiner names = new StringJoiner(" | ").setEmptyValue("never");
    type.constants().forEach(constant -> names.add(Syntax.string(constant.wireName())));
    out.append("\nexport type " + contents.name(type.type()) + " = " + names + ";\n");
  }

  private void state(StateModel state) {
    String name = contents.name(state.type().name());
    String input = name + Contents.INPUT;
    members(
        name,
        "The state `" + state.type().shortName() + "`, as it is read.",
        state,
        Direction.READ);
    members(
        input,
        "The same as it is written: what is left out takes its default.",
        state,
        Direction.WRITTEN);
    out.append(
        "\nexport declare const "
            + name
            + TypeModel.BINDER
            + ": Binder<"
            + name
            + ", "
            + input
            + ">;\n");
  }

  private void members(String name, String doc, StateModel state, Direction direction) {
    out.append('\n').append(Syntax.comment(doc)).append("export interface " + name + " {\n");
    for (FieldModel field : state.fields()) {
      boolean optional = direction == Direction.WRITTEN && !isRequired(field);
      out.append("  readonly " + Syntax.property(field.javaName()) + (optional ? "?: " : ": "));
      out.append(type(field, direction)).append(optional ? " | undefined;\n" : ";\n");
    }
    out.append("}\n");
  }

  private void links(RouteClass type) {
    out.append('\n')
        .append(Syntax.comment("Builds links to the routes of `" + type.type().shortName() + "`."));
    out.append(
        "export declare const " + contents.name(type.type().name()) + TypeModel.LINKS + ": {\n");
    for (RouteModel route : type.routes()) {
      String doc = "`" + route.summary() + "`" + (route.deprecated() ? " @deprecated" : "");
      out.append(
          "  " + Syntax.comment(doc) + "  readonly " + Syntax.property(route.name().value()));
      out.append(": (" + parameters(route.linkParameters()) + ") => string;\n");
    }
    out.append("};\n");
  }

  private String parameters(List<ParameterModel> parameters) {
    int needed = parameters.size();
    while (needed > 0
        && parameters.get(needed - 1) instanceof FromQuery last
        && !isRequired(last.field())) {
      needed--;
    }
    NameAllocator names = new NameAllocator();
    StringJoiner list = new StringJoiner(", ");
    for (int i = 0; i < parameters.size(); i++) {
      ParameterModel parameter = parameters.get(i);
      String type;
      if (parameter instanceof FromPath path) {
        type = type(path.valueType(), Direction.WRITTEN);
        type = path.segment().kind() == Segment.Kind.REST ? array(type) : type;
      } else {
        FieldModel field = ((FromQuery) parameter).field();
        type =
            type(field, Direction.WRITTEN)
                + (i < needed && !isRequired(field) ? " | undefined" : "");
      }
      list.add(
          names.newName(Syntax.identifier(parameter.javaName()))
              + (i < needed ? ": " : "?: ")
              + type);
    }
    return list.toString();
  }

  private String type(FieldModel field, Direction direction) {
    if (field instanceof FieldModel.Nested nested) {
      return contents.name(nested.state().type().name())
          + (direction == Direction.READ ? "" : Contents.INPUT);
    }
    FieldModel.Value value = (FieldModel.Value) field;
    String type = type(value.valueType(), direction);
    return switch (value.shape()) {
      case REQUIRED, DEFAULTED -> type;
      case NULLABLE, OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> type + " | null";
      case LIST, SET -> array(type);
      case MAP -> "{ readonly [key: string]: " + type + " }";
    };
  }

  private String type(ValueType value, Direction direction) {
    if (value instanceof ValueType.Row row) {
      return contents.name(row.state().type().name())
          + (direction == Direction.READ ? "" : Contents.INPUT);
    }
    if (Spelling.unwrapped(value) instanceof ValueType.Enumeration enumeration) {
      return contents.name(enumeration.type());
    }
    String type = Spelling.of(value).type();
    // An id that came in JSON is a number. The script refuses one that may have lost digits.
    return type.equals("bigint") && direction == Direction.WRITTEN ? "bigint | number" : type;
  }

  private static String array(String element) {
    return "readonly " + (element.contains("|") ? "(" + element + ")" : element) + "[]";
  }

  private static boolean isRequired(FieldModel field) {
    return Leaf.of(List.of(field)).stream().anyMatch(leaf -> leaf.field().isRequired());
  }
}
