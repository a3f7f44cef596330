package dev.waymark.processor.write.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.Note;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes JSON shapes as schemas. Each class is a component, under its simple name if it can be. */
final class JsonSchemas {
  static final String PREFIX = "#/components/schemas/";

  private final JsonTypes types;
  private final Map<Reference, String> names = new HashMap<>();

  final Swagger swagger;
  private final Set<Reference> inRequests;
  private final Set<Reference> inResponses;
  final SchemaNotes notes;

  JsonSchemas(JsonTypes types, Swagger swagger) {
    this.types = types;
    this.swagger = swagger;
    this.notes = new SchemaNotes(swagger, type -> of(JsonTypes.Use.of(type)));
    this.inRequests = reachedBy(true);
    this.inResponses = reachedBy(false);
    Map<String, Integer> uses = new HashMap<>(Map.of(ProblemResponses.SCHEMA, 1));
    types.definitions().keySet().forEach(type -> uses.merge(name(type, false), 1, Integer::sum));
    Names unique = new Names();
    unique.claim(ProblemResponses.SCHEMA);
    for (Reference type : types.definitions().keySet()) {
      names.put(type, unique.claim(name(type, uses.getOrDefault(name(type, false), 0) > 1)));
    }
  }

  private Set<Reference> reachedBy(boolean requests) {
    Set<Reference> reached = new HashSet<>();
    Deque<JsonShape> open = new ArrayDeque<>();
    types
        .bodies()
        .forEach((use, shape) -> open.add(use.request() == requests ? shape : JsonShape.any()));
    while (!open.isEmpty()) {
      JsonShape shape = open.remove();
      open.addAll(shape.parts());
      if (shape instanceof Reference reference && reached.add(reference)) {
        open.add(requireNonNull(types.definitions().get(reference)).shape());
      }
    }
    return reached;
  }

  /** Returns a name such as {@code PageOfProduct}, or {@code User_Public} in a view. */
  private String name(Reference type, boolean qualified) {
    return nameOf(type, qualified) + type.view().map(view -> "_" + view.simpleName()).orElse("");
  }

  private String nameOf(JsonShape shape, boolean qualified) {
    if (shape instanceof Reference reference) {
      JsonTypes.Definition definition = types.definitions().get(reference);
      String base =
          Swagger.all(definition == null ? List.of() : definition.notes(), "Schema").stream()
              .map(note -> note.text("name"))
              .filter(given -> !given.isEmpty())
              .findFirst()
              .orElse(qualified ? reference.type().canonicalName() : reference.type().simpleName());
      return reference.arguments().isEmpty()
          ? base
          : reference.arguments().stream()
              .map(argument -> nameOf(argument, qualified))
              .collect(joining("And", base + "Of", ""));
    } else if (shape instanceof JsonShape.Scalar scalar) {
      String word = scalar.format().isEmpty() ? scalar.type() : scalar.format();
      return CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, word);
    } else if (shape instanceof JsonShape.Sequence sequence) {
      return "ListOf" + nameOf(sequence.items(), qualified);
    } else if (shape instanceof JsonShape.Dictionary dictionary) {
      return "MapOf" + nameOf(dictionary.values(), qualified);
    }
    return shape instanceof JsonShape.OrNull optional
        ? "Optional" + nameOf(optional.value(), qualified)
        : "Any";
  }

  Tree of(JsonTypes.Use body) {
    return schema(types.of(body));
  }

  /** Returns the components, by name. */
  Tree components() {
    Map<String, Tree> sorted = new TreeMap<>();
    types
        .definitions()
        .forEach((type, definition) -> sorted.put(names.get(type), component(type, definition)));
    Tree components = new Tree();
    sorted.forEach(components::put);
    return components;
  }

  private Tree component(Reference type, JsonTypes.Definition definition) {
    swagger.check(definition.notes(), "Schema");
    Tree schema =
        definition.shape() instanceof JsonShape.Struct struct
            ? object(type, struct)
            : schema(definition.shape());
    return described(schema, definition.doc(), definition.notes())
        .putIfAny("deprecated", definition.deprecated());
  }

  private Tree described(Tree schema, String doc, List<Note> own) {
    return notes.apply(
        schema.putIfAny("description", Prose.markdown(Javadoc.parse(doc).body())), own);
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
    }
    return shape instanceof JsonShape.Union union ? union(union) : new Tree();
  }

  private Tree object(Reference owner, JsonShape.Struct struct) {
    Tree properties = new Tree();
    List<String> required = new ArrayList<>();
    for (JsonShape.Property property : struct.properties()) {
      PropertyNotes said =
          new PropertyNotes(
              swagger, property, inRequests.contains(owner), inResponses.contains(owner));
      if (said.hidden()) {
        continue;
      }
      JsonShape.Direction direction = said.direction();
      properties.put(
          property.name(),
          described(schema(property.shape()), property.doc(), property.notes())
              .putIfAny("readOnly", direction == JsonShape.Direction.RESPONSES)
              .putIfAny("writeOnly", direction == JsonShape.Direction.REQUESTS));
      if (said.required()) {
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
