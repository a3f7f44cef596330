package dev.waymark.processor.write.typescript;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.JsonTypes.Use;
import dev.waymark.processor.write.openapi.Prose;
import dev.waymark.processor.write.typescript.Typings.Direction;

/** Writes JSON shapes as TypeScript types. */
final class JsonTypings {
  private final ClientContents contents;

  JsonTypings(ClientContents contents) {
    this.contents = contents;
  }

  /** Returns a type for each class as it is received, and one more if it is also sent. */
  String definitions() {
    StringBuilder out = new StringBuilder();
    contents
        .json
        .definitions()
        .forEach(
            (type, definition) -> {
              String name = contents.name(type);
              out.append(declaration(name, definition, Direction.READ));
              contents
                  .inputName(type)
                  .filter(input -> !input.equals(name))
                  .ifPresent(
                      input -> out.append(declaration(input, definition, Direction.WRITTEN)));
            });
    return out.toString();
  }

  String of(Use body, Direction direction) {
    return type(contents.json.of(body), direction);
  }

  /** Returns Javadoc as a documentation comment, or "" if there is nothing to say. */
  static String comment(String indent, String javadoc, boolean deprecated) {
    String text =
        Prose.markdown(Javadoc.parse(javadoc).body()) + (deprecated ? " @deprecated" : "");
    return text.isBlank() ? "" : indent + Syntax.comment(text.strip());
  }

  private String declaration(String name, JsonTypes.Definition definition, Direction direction) {
    String type = type(definition.shape(), direction);
    boolean isObject =
        definition.shape() instanceof JsonShape.Struct struct && struct.unwrapped().isEmpty();
    return "\n"
        + comment("", definition.doc(), definition.deprecated())
        + (isObject
            ? "export interface " + name + " " + type + "\n"
            : "export type " + name + " = " + type + ";\n");
  }

  private String type(JsonShape shape, Direction direction) {
    if (shape instanceof Reference type) {
      return direction == Direction.READ
          ? contents.name(type)
          : contents.inputName(type).orElseThrow();
    } else if (shape instanceof JsonShape.Scalar scalar) {
      JsonScalar spelling = JsonScalar.of(scalar);
      return direction == Direction.READ ? spelling.received : spelling.sent;
    } else if (shape instanceof JsonShape.Choice choice) {
      return choice.values().stream().map(Syntax::string).collect(joining(" | "));
    } else if (shape instanceof JsonShape.OrNull optional) {
      return type(optional.value(), direction) + " | null";
    } else if (shape instanceof JsonShape.Sequence sequence) {
      return Typings.array(type(sequence.items(), direction));
    } else if (shape instanceof JsonShape.Dictionary dictionary) {
      return "{ readonly [key: string]: " + type(dictionary.values(), direction) + " }";
    } else if (shape instanceof JsonShape.Struct struct) {
      return members(struct, direction)
          + struct.unwrapped().stream()
              .map(part -> " & (" + type(part, direction) + ")")
              .collect(joining());
    } else if (shape instanceof JsonShape.Union union) {
      return union.parts().stream().map(part -> type(part, direction)).collect(joining(" | "));
    }
    return "unknown";
  }

  private String members(JsonShape.Struct struct, Direction direction) {
    boolean sent = direction == Direction.WRITTEN;
    JsonShape.Direction other = sent ? JsonShape.Direction.RESPONSES : JsonShape.Direction.REQUESTS;
    StringBuilder out = new StringBuilder("{\n");
    for (JsonShape.Property property : struct.properties()) {
      if (property.direction() != other) {
        out.append(comment("  ", property.doc(), false))
            .append("  readonly " + Syntax.property(property.name()))
            .append(property.required() ? ": " : "?: ")
            .append(type(property.shape(), direction))
            .append(sent && !property.required() ? " | undefined;\n" : ";\n");
      }
    }
    return out + "}";
  }
}
