package dev.waymark.processor.write.typescript;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes.Use;

/** Writes JSON shapes as the expressions that {@code json.js} reads and writes values by. */
final class JsonScript {
  private final ClientContents contents;

  JsonScript(ClientContents contents) {
    this.contents = contents;
  }

  /** Returns a constant for each class. */
  String definitions() {
    return contents.json.definitions().keySet().stream()
        .map(
            type ->
                "\nconst %s = json.lazy(() => %s);\n"
                    .formatted(shape(type), shape(contents.definition(type))))
        .collect(joining());
  }

  String of(Use body) {
    return shape(contents.json.of(body));
  }

  private String shape(JsonShape shape) {
    if (shape instanceof Reference type) {
      return contents.name(type) + "Shape";
    } else if (shape instanceof JsonShape.Scalar scalar) {
      return JsonScalar.of(scalar).shape();
    } else if (shape instanceof JsonShape.Choice choice) {
      return "json.choice(" + Syntax.strings(choice.values()) + ")";
    } else if (shape instanceof JsonShape.OrNull optional) {
      return "json.orNull(" + shape(optional.value()) + ")";
    } else if (shape instanceof JsonShape.Sequence sequence) {
      return "json.array(" + shape(sequence.items()) + ")";
    } else if (shape instanceof JsonShape.Dictionary dictionary) {
      return "json.dictionary(" + shape(dictionary.values()) + ")";
    } else if (shape instanceof JsonShape.Struct struct) {
      return object(struct);
    } else if (shape instanceof JsonShape.Union union) {
      return union.options().entrySet().stream()
          .map(
              each -> "  [" + Syntax.string(each.getKey()) + ", " + shape(each.getValue()) + "],\n")
          .collect(
              joining("", "json.union(" + Syntax.string(union.discriminator()) + ", [\n", "])"));
    }
    return "json.any";
  }

  private String object(JsonShape.Struct struct) {
    String own = struct.properties().stream().map(this::property).collect(joining("", "[\n", "]"));
    String unwrapped =
        struct.unwrapped().isEmpty()
            ? ""
            : struct.unwrapped().stream().map(this::shape).collect(joining(", ", ", [", "]"));
    return "json.object(" + own + unwrapped + ")";
  }

  private String property(JsonShape.Property property) {
    String only =
        switch (property.direction()) {
          case BOTH -> "";
          case RESPONSES -> ", only: \"read\"";
          case REQUESTS -> ", only: \"write\"";
        };
    return "  { name: %s, shape: %s%s%s },\n"
        .formatted(
            Syntax.string(property.name()),
            shape(property.shape()),
            property.required() ? "" : ", optional: true",
            only);
  }
}
