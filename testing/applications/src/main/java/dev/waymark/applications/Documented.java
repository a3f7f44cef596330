package dev.waymark.applications;

import dev.waymark.applications.Application.Route;
import dev.waymark.applications.Value.Place;
import dev.waymark.applications.Value.Shape;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/** The facts about a route's parameters, from its declarations and from its OpenAPI operation. */
final class Documented {
  private Documented() {}

  static Set<String> declared(Route route) {
    Set<String> facts = new TreeSet<>();
    for (Value value : route.in(Place.PATH, Place.QUERY, Place.STATE, Place.HEADER)) {
      String place =
          value.place() == Place.STATE ? "query" : value.place().name().toLowerCase(Locale.ROOT);
      facts.add(
          List.of(
                  place,
                  value.key(),
                  value.shape() == Shape.REQUIRED,
                  value.isList(),
                  value.shape() == Shape.COMMAS,
                  value.shape() == Shape.DEFAULTED ? Value.texts(value.fallback()).get(0) : "",
                  value.least(),
                  value.most(),
                  value.maxSize())
              .toString());
    }
    return facts;
  }

  static Set<String> read(JsonNode parameters) {
    Set<String> facts = new TreeSet<>();
    for (JsonNode parameter : parameters) {
      JsonNode schema = parameter.path("schema");
      JsonNode element = schema.has("items") ? schema.get("items") : schema;
      facts.add(
          List.of(
                  parameter.path("in").asString(),
                  parameter.path("name").asString(),
                  parameter.path("required").asBoolean(false),
                  schema.has("items"),
                  !parameter.path("explode").asBoolean(true),
                  schema.path("default").asString(""),
                  element.path(element.has("minimum") ? "minimum" : "minLength").asInt(0),
                  element.path(element.has("maximum") ? "maximum" : "maxLength").asInt(0),
                  schema.path("maxItems").asInt(0))
              .toString());
    }
    return facts;
  }
}
