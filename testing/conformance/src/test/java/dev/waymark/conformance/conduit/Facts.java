package dev.waymark.conformance.conduit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/**
 * What an OpenAPI document says of one operation, a line for each fact. Prose and the names of
 * components are no facts, so two documents that mean the same have the same lines.
 */
final class Facts {
  private static final Set<String> PROSE = Set.of("description", "title", "examples");
  private static final Set<String> STRUCTURE = Set.of("$ref", "allOf", "properties", "items");

  private final JsonNode root;
  private final Set<String> lines = new TreeSet<>();

  private Facts(JsonNode root) {
    this.root = root;
  }

  /** Returns the operations under names such as {@code GET /tags}. */
  static Map<String, JsonNode> operations(JsonNode root) {
    Map<String, JsonNode> operations = new TreeMap<>();
    for (Map.Entry<String, JsonNode> path : root.required("paths").properties()) {
      for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
        String name = method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey();
        operations.put(name, method.getValue());
      }
    }
    return operations;
  }

  /** Describes the bodies of the given statuses only, since any other differs as a whole. */
  static Set<String> of(JsonNode root, JsonNode operation, Set<String> statuses) {
    Facts facts = new Facts(root);
    operation.path("security").forEach(facts::security);
    operation.path("parameters").forEach(facts::parameter);
    facts.content("request", operation.path("requestBody"));
    for (Map.Entry<String, JsonNode> response : operation.required("responses").properties()) {
      facts.lines.add("status " + response.getKey());
      if (statuses.contains(response.getKey())) {
        facts.content(response.getKey(), response.getValue());
      }
    }
    return facts.lines;
  }

  private void security(JsonNode requirement) {
    if (requirement.isEmpty()) {
      lines.add("security none");
    }
    for (String name : requirement.propertyNames()) {
      JsonNode scheme = root.requiredAt("/components/securitySchemes/" + name);
      List<String> parts =
          List.of("type", "in", "name").stream().map(key -> scheme.path(key).asString("")).toList();
      lines.add("security " + name + " " + parts);
    }
  }

  private void parameter(JsonNode given) {
    JsonNode parameter = resolved(given);
    String place =
        parameter.required("in").asString() + " " + parameter.required("name").asString();
    lines.add(place + (parameter.path("required").asBoolean(false) ? " required" : " optional"));
    schema(place, parameter.required("schema"));
  }

  private void content(String place, JsonNode given) {
    JsonNode holder = resolved(given);
    if (holder.path("required").asBoolean(false)) {
      lines.add(place + " required");
    }
    holder.path("headers").propertyNames().forEach(name -> lines.add(place + " header " + name));
    for (Map.Entry<String, JsonNode> media : holder.path("content").properties()) {
      lines.add(place + " " + media.getKey());
      schema(place + " $", media.getValue().required("schema"));
    }
  }

  private void schema(String place, JsonNode schema) {
    if (schema.has("$ref")) {
      schema(place, resolved(schema));
    }
    schema.path("allOf").forEach(part -> schema(place, part));
    if (schema.has("items")) {
      schema(place + "[]", schema.get("items"));
    }
    for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
      schema(place + "." + property.getKey(), property.getValue());
    }
    for (Map.Entry<String, JsonNode> keyword : schema.properties()) {
      String name = keyword.getKey();
      JsonNode value = keyword.getValue();
      if (name.equals("required")) {
        value.forEach(each -> lines.add(place + "." + each.asString() + " required"));
      } else if (!PROSE.contains(name) && !STRUCTURE.contains(name)) {
        (value.isArray() ? value : List.of(value))
            .forEach(
                each ->
                    lines.add(
                        place + " " + name + " " + (each.isString() ? each.asString() : each)));
      }
    }
  }

  private JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? root.requiredAt(node.get("$ref").asString().substring(1)) : node;
  }
}
