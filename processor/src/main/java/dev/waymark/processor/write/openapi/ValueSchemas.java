package dev.waymark.processor.write.openapi;

import static java.util.stream.Collectors.joining;

import dev.waymark.codec.Codec;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;

/** Writes the schemas of values that travel as text: in a path, a query, a header or a form. */
final class ValueSchemas {
  private ValueSchemas() {}

  /** {@code refine} adds what the notes on a column of rows say. */
  static Tree of(FieldModel.Value field, String key, BiConsumer<FieldModel, Tree> refine) {
    if (field.row().isPresent()) {
      return Tree.of("type", "object")
          .put("description", rowsInWords(field, key))
          .put("propertyNames", Tree.of("pattern", "^" + quoted(key + "[")))
          .put("patternProperties", byPattern(field, key, "^", new Tree(), refine));
    }
    Tree value = of(field.valueType());
    if (field.shape() == Shape.MAP) {
      String prefix = quoted(key);
      Tree map =
          Tree.of("type", "object")
              .put("propertyNames", Tree.of("pattern", "^" + prefix))
              .put("additionalProperties", value);
      return sized(map, "Properties", field.minSize(), field.maxSize());
    } else if (field.shape().isCollection()) {
      Tree array =
          Tree.of("type", "array")
              .put("items", value)
              .putIfAny("uniqueItems", field.shape() == Shape.SET);
      return sized(array, "Items", field.minSize(), field.maxSize());
    }
    field
        .defaultText()
        .ifPresent(text -> value.put("default", typed(text.value(), field.valueType(), value)));
    return value;
  }

  /** Adds the schema of each key that a field reads, under a pattern for that key. */
  static Tree byPattern(
      FieldModel.Value field,
      String key,
      String start,
      Tree patterns,
      BiConsumer<FieldModel, Tree> refine) {
    String pattern = start + quoted(key);
    if (field.row().isPresent()) {
      for (Leaf leaf : Leaf.of(field.row().get().fields())) {
        byPattern(leaf.field(), leaf.key(), pattern + "\\[[0-9]{1,18}\\]\\.", patterns, refine);
      }
      return patterns;
    }
    Tree schema = of(field, key, refine);
    refine.accept(field, schema);
    return field.shape() == Shape.MAP
        ? patterns.put(pattern, schema.child("additionalProperties"))
        : patterns.put(pattern + "$", schema);
  }

  /** No schema can count rows, or require a key of each. */
  static String rowsInWords(FieldModel.Value field, String key) {
    List<Leaf> columns = Leaf.of(field.row().orElseThrow().fields());
    String required =
        columns.stream()
            .filter(leaf -> leaf.field().isRequired())
            .map(leaf -> "`" + leaf.key() + "`")
            .collect(joining(", "));
    return "Numbered rows, as in `"
        + key
        + "[0]"
        + (columns.isEmpty() ? "" : "." + columns.get(0).key())
        + "`."
        + (required.isEmpty() ? "" : " Each needs " + required + ".")
        + (field.minSize() > 0 ? " At least " + field.minSize() + "." : "")
        + (field.maxSize() < Integer.MAX_VALUE ? " At most " + field.maxSize() + "." : "");
  }

  private static String quoted(String text) {
    return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0");
  }

  private static Tree sized(Tree schema, String unit, int min, int max) {
    if (min > 0) {
      schema.put("min" + unit, min);
    }
    return max < Integer.MAX_VALUE ? schema.put("max" + unit, max) : schema;
  }

  /** Returns a default as a value of its schema: {@code on} is true, {@code LIST} is "list". */
  private static Object typed(String text, ValueType type, Tree schema) {
    String written = type.probe().map(codec -> respelled(codec, text)).orElse(text);
    return switch (String.valueOf(schema.get("type"))) {
      case "boolean" -> Boolean.valueOf(written);
      case "integer" -> new BigInteger(written);
      case "number" -> new BigDecimal(written);
      default ->
          "date-time".equals(schema.get("format"))
              // RFC 3339 needs the seconds, which the shortest spelling leaves out.
              ? written.replaceFirst("(T[0-9]{2}:[0-9]{2})(?!:)", "$1:00")
              : written;
    };
  }

  private static <T> String respelled(Codec<T> codec, String text) {
    return codec.format(codec.parse(text));
  }

  static Tree of(ValueType type) {
    if (type instanceof ValueType.Plain plain) {
      return builtin(plain.builtin());
    } else if (type instanceof ValueType.Wrapper wrapper) {
      return of(wrapper.inner());
    } else if (type instanceof ValueType.Ranged ranged) {
      Tree schema = builtin(ranged.builtin());
      ranged.range().min().ifPresent(min -> bound(schema, "minimum", min, BigDecimal::max));
      ranged.range().max().ifPresent(max -> bound(schema, "maximum", max, BigDecimal::min));
      return schema;
    }
    Tree schema = Tree.of("type", "string");
    if (type instanceof ValueType.File) {
      // OpenAPI 3.1 tells a file by the media type, and generators still do by the format.
      schema.put("format", "binary").put("contentMediaType", "application/octet-stream");
    } else if (type instanceof ValueType.Limited limited) {
      sized(schema, "Length", limited.min(), limited.max());
    } else if (type instanceof ValueType.Enumeration enumeration) {
      schema.putIfAny(
          "enum",
          enumeration.constants().stream().map(ValueType.Enumeration.Constant::wireName).toList());
    } else if (type instanceof ValueType.Patterned) {
      type.probe().ifPresent(codec -> explained(schema, codec));
    }
    return schema;
  }

  /** A byte or a short has bounds of its own, which a wider range does not lift. */
  private static void bound(
      Tree schema, String side, BigDecimal bound, BinaryOperator<BigDecimal> tighter) {
    BigDecimal value =
        schema.get(side) instanceof Integer own ? tighter.apply(bound, new BigDecimal(own)) : bound;
    schema.put(side, value.scale() == 0 ? value.toBigInteger() : value);
  }

  private static Tree builtin(Builtin builtin) {
    return switch (builtin) {
      case STRING -> Tree.of("type", "string");
      case BOOLEAN -> Tree.of("type", "boolean");
      case CHAR -> sized(Tree.of("type", "string"), "Length", 1, 1);
      case BYTE -> scalar("integer", "int32").put("minimum", -128).put("maximum", 127);
      case SHORT -> scalar("integer", "int32").put("minimum", -32_768).put("maximum", 32_767);
      case INT, YEAR -> scalar("integer", "int32");
      case LONG -> scalar("integer", "int64");
      case UNIX_SECONDS, UNIX_MILLIS -> explained(scalar("integer", "int64"), builtin.codec());
      case BIG_INTEGER -> Tree.of("type", "integer");
      case FLOAT -> scalar("number", "float");
      case DOUBLE -> scalar("number", "double");
      case BIG_DECIMAL -> Tree.of("type", "number");
      case UUID -> scalar("string", "uuid");
      case CURRENCY ->
          explained(Tree.of("type", "string"), builtin.codec()).put("pattern", "^[A-Z]{3}$");
      case URI, JAVA_URI -> scalar("string", "uri-reference");
      case LOCAL_DATE -> scalar("string", "date");
      case INSTANT, OFFSET_DATE_TIME -> scalar("string", "date-time");
      default -> explained(Tree.of("type", "string"), builtin.codec());
    };
  }

  private static Tree scalar(String type, String format) {
    return Tree.of("type", type).put("format", format);
  }

  /** Says in words what no format stands for. */
  private static Tree explained(Tree schema, Codec<?> codec) {
    return schema.put("description", "Takes " + codec.expected() + ".");
  }
}
