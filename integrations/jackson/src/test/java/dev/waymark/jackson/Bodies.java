package dev.waymark.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.http.Json;
import dev.waymark.query.BindingException;
import java.lang.reflect.Type;
import java.util.List;

/** Reads and writes JSON that is spelled with single quotes. */
final class Bodies {
  static final Json JSON = Json.installed();

  private Bodies() {}

  static byte[] bytes(String body) {
    return body.replace('\'', '"').getBytes(UTF_8);
  }

  static Object read(Type type, String body) {
    return JSON.read(bytes(body), type);
  }

  static String write(Json json, Object value, Type type) {
    return new String(json.write(value, type), UTF_8).replace('"', '\'');
  }

  static BindingException refusal(Json json, Type type, String body) {
    return catchThrowableOfType(BindingException.class, () -> json.read(bytes(body), type));
  }

  /** Returns each problem as its key and its message. */
  static List<String> problems(Json json, Type type, String body) {
    BindingException e = refusal(json, type, body);
    return e == null
        ? List.of()
        : e.problems().stream()
            .map(problem -> (problem.key() + " " + problem.message()).strip().replace('"', '\''))
            .toList();
  }

  static List<String> problems(Type type, String body) {
    return problems(JSON, type, body);
  }
}
