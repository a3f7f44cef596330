package dev.waymark.processor.write.openapi;

import dev.waymark.processor.model.Note;
import dev.waymark.processor.write.Patterns;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Adds Waymark's bounds and the standard constraints to a schema. The tightest limit stands. */
final class Limits {
  private Limits() {}

  static Tree apply(Tree schema, List<Note> notes) {
    for (Note note : notes) {
      if (note.is(Note.WAYMARK, "Size")) {
        size(schema, note, "Items", "Properties");
      } else if (note.type().startsWith(Note.WAYMARK)) {
        bound(innermost(schema), note);
      } else if (!note.type().startsWith(Note.SWAGGER)) {
        within(schema, note.depth()).ifPresent(target -> constraint(target, note));
      }
    }
    return schema;
  }

  /** Returns the schema of an array's items or of a map's values. */
  static Optional<Tree> content(Tree schema) {
    Object content = schema.get(schema.get("items") == null ? "additionalProperties" : "items");
    return content instanceof Tree tree ? Optional.of(tree) : Optional.empty();
  }

  static Optional<Tree> within(Tree schema, int depth) {
    return depth == 0
        ? Optional.of(schema)
        : content(schema).flatMap(inner -> within(inner, depth - 1));
  }

  static Tree innermost(Tree schema) {
    return content(schema).map(Limits::innermost).orElse(schema);
  }

  private static void bound(Tree schema, Note note) {
    if (note.simpleName().equals("Length")) {
      size(schema, note, "Length");
      return;
    }
    range(schema, note);
    limit(schema, "minimum", note.text("decimalMin"));
    limit(schema, "maximum", note.text("decimalMax"));
  }

  private static void range(Tree schema, Note note) {
    note.get("min", Number.class)
        .filter(min -> min.longValue() != Long.MIN_VALUE)
        .ifPresent(min -> limit(schema, "minimum", min.toString()));
    note.get("max", Number.class)
        .filter(max -> max.longValue() != Long.MAX_VALUE)
        .ifPresent(max -> limit(schema, "maximum", max.toString()));
  }

  private static void constraint(Tree schema, Note note) {
    if (note.refusesNullElements()) {
      withoutNull(schema);
    }
    String value = note.text("value");
    boolean exclusive = note.text("inclusive").equals("false");
    switch (note.simpleName()) {
      case "Size", "Length" -> size(schema, note, "Length", "Items", "Properties");
      case "NotEmpty" -> count(schema, "min", 1, "Length", "Items", "Properties");
      case "NotBlank" -> {
        count(schema, "min", 1, "Length");
        pattern(schema, "\\S");
      }
      case "Min" -> limit(schema, "minimum", value);
      case "Max" -> limit(schema, "maximum", value);
      case "DecimalMin" -> limit(schema, exclusive ? "exclusiveMinimum" : "minimum", value);
      case "DecimalMax" -> limit(schema, exclusive ? "exclusiveMaximum" : "maximum", value);
      case "Positive" -> limit(schema, "exclusiveMinimum", "0");
      case "PositiveOrZero" -> limit(schema, "minimum", "0");
      case "Negative" -> limit(schema, "exclusiveMaximum", "0");
      case "NegativeOrZero" -> limit(schema, "maximum", "0");
      case "Range" -> {
        range(schema, note);
        limit(schema, "minimum", note.text("min").isEmpty() ? "0" : "");
      }
      case "Digits" -> {
        limit(schema, "exclusiveMinimum", "-1e" + note.text("integer"));
        limit(schema, "exclusiveMaximum", "1e" + note.text("integer"));
      }
      case "Email" -> format(schema, "email");
      case "URL" -> format(schema, "uri");
      case "UUID" -> format(schema, "uuid");
      case "AssertTrue" -> schema.put("not", Tree.of("const", false));
      case "AssertFalse" -> schema.put("not", Tree.of("const", true));
      case "UniqueElements" -> schema.put("uniqueItems", true);
      default -> {}
    }
    if (!note.text("regexp").isEmpty() && note.all("flags", String.class).isEmpty()) {
      Patterns.whole(note.text("regexp")).ifPresent(pattern -> pattern(schema, pattern));
    }
  }

  static void withoutNull(Tree schema) {
    if (schema.get("type") instanceof List<?> types) {
      schema.put("type", types.get(0));
    } else if (schema.get("anyOf") instanceof List<?> options
        && options.size() == 2
        && options.get(0) instanceof Tree value
        && options.get(1) instanceof Tree other
        && "null".equals(other.get("type"))) {
      schema.remove("anyOf").putAll(value);
    }
  }

  /** Returns the type that is not null, or "" for a reference and for any value. */
  static String typeOf(Tree schema) {
    Object type = schema.get("type") instanceof List<?> types ? types.get(0) : schema.get("type");
    return type == null ? "" : type.toString();
  }

  private static void size(Tree schema, Note note, String... units) {
    note.get("min", Integer.class)
        .filter(min -> min > 0)
        .ifPresent(min -> count(schema, "min", min, units));
    note.get("max", Integer.class)
        .filter(max -> max < Integer.MAX_VALUE)
        .ifPresent(max -> count(schema, "max", max, units));
  }

  /** A keyword says nothing about a value of another type, so a reference takes each of them. */
  private static void count(Tree schema, String side, int count, String... units) {
    String unit =
        switch (typeOf(schema)) {
          case "string" -> "byte".equals(schema.get("format")) ? "none" : "Length";
          case "array" -> "Items";
          case "object" -> "Properties";
          case "" -> "";
          default -> "none";
        };
    for (String each : units) {
      if (unit.isEmpty() || unit.equals(each)) {
        limit(schema, side + each, Integer.toString(count));
      }
    }
  }

  /** Sets a limit unless a tighter one is there, and returns whether it now stands. */
  static boolean limit(Tree schema, String keyword, String text) {
    BigDecimal value;
    try {
      value = new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      return false;
    }
    int tighter = keyword.startsWith("min") || keyword.endsWith("Minimum") ? 1 : -1;
    if (schema.get(keyword) instanceof Number old
        && value.compareTo(new BigDecimal(old.toString())) * tighter < 0) {
      return false;
    }
    schema.put(keyword, value.scale() <= 0 && value.scale() > -400 ? value.toBigInteger() : value);
    return true;
  }

  private static void format(Tree schema, String format) {
    if (schema.get("format") == null) {
      schema.put("format", format);
    }
  }

  static void pattern(Tree schema, String pattern) {
    if (schema.get("pattern") == null) {
      schema.put("pattern", pattern);
    } else if (!pattern.equals(schema.get("pattern"))) {
      schema.add("allOf", Tree.of("pattern", pattern));
    }
  }
}
