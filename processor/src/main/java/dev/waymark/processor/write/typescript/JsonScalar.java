package dev.waymark.processor.write.typescript;

import dev.waymark.processor.model.JsonShape;
import java.util.Locale;

/** How a JSON scalar travels in JavaScript. Each has a shape of its name in {@code json.js}. */
enum JsonScalar {
  STRING("string", "string"),
  BOOLEAN("boolean", "boolean"),
  INT("number", "number"),
  DOUBLE("number", "number"),
  LONG("bigint", "bigint | number"),
  DECIMAL("string", "string");

  final String received;
  final String sent;

  JsonScalar(String received, String sent) {
    this.received = received;
    this.sent = sent;
  }

  /** A number with no format has any size. */
  static JsonScalar of(JsonShape.Scalar scalar) {
    return switch (scalar.type()) {
      case "boolean" -> BOOLEAN;
      case "integer" -> scalar.format().equals("int32") ? INT : LONG;
      case "number" -> scalar.format().isEmpty() ? DECIMAL : DOUBLE;
      default -> STRING;
    };
  }

  String shape() {
    return "json." + name().toLowerCase(Locale.ROOT);
  }
}
