package dev.waymark.processor.write.typescript;

import com.palantir.javapoet.NameAllocator;
import dev.waymark.internal.template.Segment;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromPath;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.model.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes the {@code .d.ts} file. */
final class Typings {
  /** What is read has every component. What is written may leave out those with a default. */
  enum Direction {
    READ,
    WRITTEN
  }

  /** A parameter of a function. */
  record Argument(String name, String type, boolean required) {}

  private final Contents contents;
  private final String enumSuffix;
  private final StringBuilder out = new StringBuilder();

  /** Takes what tells an enum's names in a URL from those in JSON, where a module has both. */
  Typings(Contents contents, String enumSuffix) {
    this.contents = contents;
    this.enumSuffix = enumSuffix;
  }

  String text() {
    out.append(contents.header());
    contents.enums().forEach(type -> union(type, List.of()));
    contents.states().forEach(this::state);
    contents.routes().forEach(this::links);
    if (!contents.states().isEmpty()) {
      out.append('\n').append(Support.storeTypings());
    }
    return out.toString();
  }

  /** Returns the start of a file that writes states and reads none. */
  String inputs() {
    out.append(contents.header());
    contents.enums().forEach(type -> union(type, javaNames(type)));
    for (StateModel state : contents.states()) {
      members(
          contents.name(state.type().name()) + Contents.INPUT,
          "The state `" + state.type().shortName() + "`. What is left out takes its default.",
          state,
          Direction.WRITTEN);
    }
    return out.toString();
  }

  /** JSON spells a constant as Java does. A link takes that too, unless it has been renamed. */
  private static List<String> javaNames(ValueType.Enumeration type) {
    return type.constants().stream()
        .filter(constant -> !constant.javaName().equals(constant.wireName()))
        .filter(constant -> folded(constant.javaName()).equals(folded(constant.wireName())))
        .map(ValueType.Enumeration.Constant::javaName)
        .toList();
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void union(ValueType.Enumeration type, List<String> moreNames) {
    StringJoiner names = new StringJoiner(" | ").setEmptyValue("never");
    type.constants().forEach(constant -> names.add(Syntax.string(constant.wireName())));
    moreNames.forEach(name -> names.add(Syntax.string(name)));
    out.append("\nexport type " + contents.name(type.type()) + enumSuffix + " = " + names + ";\n");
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
      List<Argument> arguments = route.linkParameters().stream().map(this::argument).toList();
      out.append(": (" + parameters(arguments) + ") => string;\n");
    }
    out.append("};\n");
  }

  /** Describes a parameter of the path, the query or a header. */
  Argument argument(ParameterModel parameter) {
    if (parameter instanceof FromPath path) {
      String type = type(path.valueType(), Direction.WRITTEN);
      boolean rest = path.segment().kind() == Segment.Kind.REST;
      return new Argument(path.javaName(), rest ? array(type) : type, true);
    }
    FieldModel field = ((ParameterModel.Keyed) parameter).field();
    return new Argument(field.javaName(), type(field, Direction.WRITTEN), isRequired(field));
  }

  /** Those after the last required one can be left out, and earlier ones can be undefined. */
  static String parameters(List<Argument> arguments) {
    int needed = arguments.size();
    while (needed > 0 && !arguments.get(needed - 1).required()) {
      needed--;
    }
    NameAllocator names = new NameAllocator();
    StringJoiner list = new StringJoiner(", ");
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      list.add(
          names.newName(Syntax.identifier(argument.name()))
              + (i < needed ? ": " : "?: ")
              + argument.type()
              + (i < needed && !argument.required() ? " | undefined" : ""));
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
      return contents.name(enumeration.type()) + enumSuffix;
    }
    String type = Spelling.of(value).type();
    // An id that came in JSON is a number. The script refuses one that may have lost digits.
    return type.equals("bigint") && direction == Direction.WRITTEN ? "bigint | number" : type;
  }

  static String array(String element) {
    return "readonly " + (element.contains(" ") ? "(" + element + ")" : element) + "[]";
  }

  private static boolean isRequired(FieldModel field) {
    return Leaf.of(List.of(field)).stream().anyMatch(leaf -> leaf.field().isRequired());
  }
}
