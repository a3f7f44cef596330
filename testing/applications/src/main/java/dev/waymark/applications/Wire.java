package dev.waymark.applications;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.applications.Application.Family;
import dev.waymark.applications.Application.Route;
import dev.waymark.applications.Value.Place;
import dev.waymark.applications.Value.Shape;
import dev.waymark.http.Request;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Requests as the manual says to write them, made with none of the code that is on trial. */
final class Wire {
  private Wire() {}

  /** Returns a target. A value that is not in the map is left out. */
  static String target(Family family, Route route, Map<Value, Object> values, boolean aliases) {
    StringBuilder path = new StringBuilder("/" + family.owner(route.home()) + "/" + route.id());
    route.in(Place.PATH).forEach(value -> path.append('/').append(escaped(values, value).get(0)));
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (Value value : route.in(Place.QUERY, Place.STATE)) {
      String key = aliases && !value.alias().isEmpty() ? value.alias() : value.key();
      List<String> texts = escaped(values, value);
      (value.shape() == Shape.COMMAS && !texts.isEmpty() ? List.of(String.join(",", texts)) : texts)
          .forEach(text -> query.add(key + "=" + text));
    }
    return path.toString() + query;
  }

  /** Returns a request for a target, with the headers and the body. */
  static Request request(Route route, String target, Map<Value, Object> values) {
    Request request = Request.of(route.method(), target);
    for (Value value : route.in(Place.HEADER)) {
      for (String text : Value.texts(values.getOrDefault(value, List.of()))) {
        request = request.withHeader(value.key(), text);
      }
    }
    Map<String, Object> body = new LinkedHashMap<>();
    route.in(Place.BODY).forEach(value -> body.put(value.name(), values.get(value)));
    return body.isEmpty()
        ? request
        : request.withBody("application/json", JsonMapper.shared().writeValueAsString(body));
  }

  /** Returns what a handler answers when it gets these values. */
  static String echo(Route route, Map<Value, Object> values) {
    List<Object> arguments = new ArrayList<>(List.of(route.id()));
    route
        .in(Place.PATH, Place.QUERY, Place.HEADER)
        .forEach(value -> arguments.add(values.get(value)));
    Stream.of(Place.STATE, Place.BODY)
        .map(route::in)
        .filter(parts -> !parts.isEmpty())
        .forEach(parts -> arguments.add(parts.stream().map(values::get).toList()));
    return Kit.echo(arguments.toArray());
  }

  private static List<String> escaped(Map<Value, Object> values, Value value) {
    return Value.texts(values.getOrDefault(value, List.of())).stream()
        .map(text -> URLEncoder.encode(text, UTF_8))
        .toList();
  }
}
