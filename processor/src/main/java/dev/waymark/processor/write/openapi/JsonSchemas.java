package dev.waymark.processor.write.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes JSON shapes as schemas. Each class is a component, under its simple name if it can be. */
final class JsonSchemas {
  static final String PREFIX = "#/components/schemas/";

  private final JsonTypes types;
  private final Map<Reference, String> names = new HashMap<>();

  JsonSchemas(JsonTypes types) {
    this.types = types;
    Map<String, Integer> uses = new HashMap<>(Map.of(ProblemResponses.SCHEMA, 1));
    types.definitions().keySet().forEach(type -> uses.merge(name(type, false), 1, Integer::sum));
    Names unique = new Names();
    unique.claim(ProblemResponses.SCHEMA);
    for (Reference type : types.definitions().keySet()) {
      names.put(type, unique.claim(name(type, uses.getOrDefault(name(type, false), 0) > 1)));
    }
  }

  /** Returns a name such as {@code PageOfProduct}. */
  private static String name(JsonShape shape, boolean qualified) {
    if (shape instanceof Reference reference) {
      String base = qualified ? reference.type().canonicalName() : reference.type().simpleName();
      return reference.arguments().isEmpty()
          ? base
          : reference.arguments().stream()
              .map(argument -> name(argument, qualified))
              .collect(joining("And", base + "Of", ""));
    } else if (shape instanceof JsonShape.Scalar scalar) {
      String word = scalar.format().isEmpty() ? scalar.type() : scalar.format();
      return CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, word);
    } else if (shape instanceof JsonShape.Sequence sequence) {
      return "ListOf" + name(sequence.items(), qualified);
    } else if (shape instanceof JsonShape.Dictionary dictionary) {
      return "MapOf" + name(dictionary.values(), qualified);
    }
    return shape instanceof JsonShape.OrNull optional
        ? "Optional" + name(optional.value(), qualified)
        : "Any";
  }

  Tree of(TypeName body) {
    return schema(types.of(body));
  }

  /** Returns the components, by name. */
  Tree components() {
    Map<String, Tree> sorted = new TreeMap<>();
    types
        .definitions()
        .forEach(
            (type, definition) ->
                sorted.put(
                    names.get(type),
                    described(definition.shape(), definition.doc())
                        .putIfAny("deprecated", definition.deprecated())));
    Tree components = new Tree();
    sorted.forEach(components::put);
    return components;
  }

  private Tree described(JsonShape shape, String doc) {
    return schema(shape).putIfAny("description", Prose.markdown(Javadoc.parse(doc).body()));
  }

  private Tree schema(JsonShape shape) {
    if (shape instanceof Reference reference) {
      return Tree.of("$ref", PREFIX + names.get(reference));
    } else if (shape instanceof JsonShape.Scalar scalar) {
      return Tree.of("type", scalar.type())
          .putIfAny("format", scalar.format())
          .putIfAny("contentEncoding", scalar.format().equals("byte") ? "base64" : "");
    } else if (shape instanceof JsonShape.Choice choice) {
      return Tree.of("type", "string").put("enum", choice.values());
    } else if (shape instanceof JsonShape.Sequence sequence) {
      return Tree.of("type", "array").put("items", schema(sequence.items()));
    } else if (shape instanceof JsonShape.Dictionary dictionary) {
      return Tree.of("type", "object").put("additionalProperties", schema(dictionary.values()));
    } else if (shape instanceof JsonShape.OrNull optional) {
      Tree value = schema(optional.value());
      return value.get("type") instanceof String type
          ? value.put("type", List.of(type, "null"))
          : Tree.of("anyOf", List.of(value, Tree.of("type", "null")));
    } else if (shape instanceof JsonShape.Struct struct) {
      return object(struct);
    }
    return shape instanceof JsonShape.Union union ? union(union) : new Tree();
  }

  private Tree object(JsonShape.Struct struct) {
    Tree properties = new Tree();
    List<String> required = new ArrayList<>();
    for (JsonShape.Property property : struct.properties()) {
      properties.put(
          property.name(),
          described(property.shape(), property.doc())
              .putIfAny("readOnly", property.direction() == JsonShape.Direction.RESPONSES)
              .putIfAny("writeOnly", property.direction() == JsonShape.Direction.REQUESTS));
      if (property.required()) {
        required.add(property.name());
      }
    }
    return Tree.of("type", "object")
        .putIfAny("properties", properties)
        .putIfAny("required", required)
        .putIfAny("allOf", struct.unwrapped().stream().map(this::schema).toList());
  }

  /** A value may fit several options, unless each has a constant of its own. */
  private Tree union(JsonShape.Union union) {
    List<Tree> options = union.parts().stream().map(this::schema).toList();
    if (union.discriminator().isEmpty()) {
      return Tree.of("anyOf", options);
    }
    Tree mapping = new Tree();
    union.options().forEach((name, type) -> mapping.put(name, PREFIX + names.get(type)));
    return Tree.of(
            union.options().values().stream().allMatch(this::isTagged) ? "oneOf" : "anyOf", options)
        .put(
            "discriminator",
            Tree.of("propertyName", union.discriminator()).put("mapping", mapping));
  }

  private boolean isTagged(Reference type) {
    return requireNonNull(types.definitions().get(type)).shape() instanceof JsonShape.Struct struct
        && struct.properties().stream()
            .limit(1)
            .anyMatch(tag -> tag.shape() instanceof JsonShape.Choice);
  }
}
