package dev.waymark.processor.write.openapi;

import com.palantir.javapoet.TypeName;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.Note;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Refines a schema by the notes of its declaration: the limits, and then swagger's annotations. */
final class SchemaNotes {
  private final Swagger swagger;
  private final Function<TypeName, Tree> classes;

  /** {@code classes} gives the schema of a class that an annotation names. */
  SchemaNotes(Swagger swagger, Function<TypeName, Tree> classes) {
    this.swagger = swagger;
    this.classes = classes;
  }

  Tree apply(Tree schema, List<Note> notes) {
    Limits.apply(schema, notes);
    for (Note note : notes) {
      Optional<Tree> target = Limits.within(schema, note.depth());
      if (note.is(Note.SWAGGER, "Schema")) {
        target.ifPresent(tree -> schema(tree, note));
      } else if (note.is(Note.SWAGGER, "ArraySchema")) {
        target.ifPresent(tree -> array(tree, note));
      }
    }
    return schema;
  }

  /** Applies the {@code schema} and {@code array} elements of an annotation. */
  Tree applyWithin(Tree schema, Note holder) {
    holder.get("array", Note.class).ifPresent(note -> array(schema, note));
    holder.get("schema", Note.class).ifPresent(note -> schema(schema, note));
    return schema;
  }

  private void array(Tree schema, Note note) {
    if (schema.isEmpty()) {
      schema.put("type", "array").put("items", new Tree());
    } else if (!Limits.typeOf(schema).equals("array")) {
      swagger.contradicts(note, "that this is an array", "its type is none");
      return;
    }
    note.get("schema", Note.class).ifPresent(items -> schema(schema.child("items"), items));
    note.get("arraySchema", Note.class).ifPresent(whole -> schema(schema, whole));
    limits(schema, note, "minItems", "maxItems");
    schema.putIfAny("uniqueItems", note.flag("uniqueItems"));
  }

  private void schema(Tree schema, Note note) {
    note.get("implementation", TypeName.class).ifPresent(type -> implement(schema, note, type));
    // On a list, swagger takes what concerns one value to be about the elements.
    Tree value = Limits.innermost(schema);
    Stream.concat(note.all("type", String.class).stream(), note.all("types", String.class).stream())
        .filter(type -> !type.isEmpty() && !type.equals("null"))
        .forEach(type -> type(Limits.typeOf(schema).equals(type) ? schema : value, note, type));
    Swagger.copy(note, schema, "title", "description");
    if (note.flag("nullable") && !Limits.typeOf(schema).isEmpty() && !allowsNull(schema)) {
      swagger.contradicts(note, "that this may be null", "it is neither Optional nor @Nullable");
    }
    if (!note.text("format").isEmpty()) {
      fixed(value, note, "format", note.text("format"));
    }
    if (!note.text("defaultValue").isEmpty()) {
      typed(schema, note, note.text("defaultValue"))
          .ifPresent(given -> fixed(schema, note, "default", given));
    }
    bound(value, note, "minimum", "exclusiveMinimum");
    bound(value, note, "maximum", "exclusiveMaximum");
    limits(value, note, "minLength", "maxLength");
    limits(schema, note, "minProperties", "maxProperties");
    note.get("multipleOf", Double.class)
        .filter(step -> step > 0)
        .ifPresent(step -> value.put("multipleOf", BigDecimal.valueOf(step)));
    if (!note.text("pattern").isEmpty()) {
      Limits.pattern(value, note.text("pattern"));
    }
    choices(value, note);
    Stream.concat(
            note.all("example", String.class).stream(), note.all("examples", String.class).stream())
        .filter(text -> !text.isEmpty())
        .forEach(text -> example(text.matches("(?s)\\s*[\\[{].*") ? schema : value, note, text));
  }

  private static boolean allowsNull(Tree schema) {
    return schema.get("type") instanceof List<?>;
  }

  /** A class can stand in only where the code's own type tells nothing. */
  private void implement(Tree schema, Note note, TypeName type) {
    Tree named = classes.apply(type);
    Tree target = Limits.innermost(schema);
    if (Stream.of("type", "$ref", "anyOf", "oneOf").allMatch(key -> target.get(key) == null)) {
      target.putAll(named);
    } else if (Stream.of(schema, target).noneMatch(each -> isSame(each, named))) {
      swagger.contradicts(note, "that this is a " + type, "the code declares another type");
    }
  }

  private static boolean isSame(Tree schema, Tree named) {
    if (schema.get("anyOf") instanceof List<?> options) {
      return options.stream().anyMatch(each -> each instanceof Tree tree && isSame(tree, named));
    }
    Object reference = named.get("$ref");
    return reference == null
        ? Limits.typeOf(schema).equals(Limits.typeOf(named))
        // A class literal has no type arguments and no view.
        : String.valueOf(schema.get("$ref"))
            .replaceFirst("(Of[A-Z]|_).*", "")
            .equals(reference.toString().replaceFirst("(Of[A-Z]|_).*", ""));
  }

  private void type(Tree schema, Note note, String type) {
    String own = Limits.typeOf(schema);
    if (!List.of("string", "number", "integer", "boolean", "array", "object").contains(type)) {
      swagger.contradicts(note, "that the type is " + type, "JSON has no such type");
    } else if (own.isEmpty() && schema.get("$ref") == null && schema.get("anyOf") == null) {
      schema.put("type", type);
    } else if (!own.isEmpty() && !own.equals(type)) {
      swagger.contradicts(note, "that the type is " + type, "it is " + own);
    }
  }

  /** Sets what the code may have set already. */
  private void fixed(Tree schema, Note note, String keyword, Object given) {
    Object own = schema.get(keyword);
    if (own == null) {
      schema.put(keyword, given);
    } else if (!own.toString().equals(given.toString())) {
      swagger.contradicts(note, "that the " + keyword + " is " + given, "it is " + own);
    }
  }

  private void bound(Tree schema, Note note, String side, String exclusive) {
    if (!note.text(side).isEmpty()) {
      limit(schema, note, note.flag(exclusive) ? exclusive : side, note.text(side));
    }
  }

  private void limits(Tree schema, Note note, String... keywords) {
    for (String keyword : keywords) {
      if (!note.text(keyword).isEmpty()) {
        limit(schema, note, keyword, note.text(keyword));
      }
    }
  }

  private void limit(Tree schema, Note note, String keyword, String value) {
    if (!Limits.limit(schema, keyword, value)) {
      Object own = schema.get(keyword);
      swagger.contradicts(
          note,
          "that the " + keyword + " is " + value,
          own == null ? "that is no number" : "the code's is " + own);
    }
  }

  private void choices(Tree schema, Note note) {
    List<Object> choices = new ArrayList<>();
    note.all("allowableValues", String.class)
        .forEach(text -> typed(schema, note, text).ifPresent(choices::add));
    if (schema.get("enum") instanceof List<?> own && !own.containsAll(choices)) {
      swagger.contradicts(note, "that the values are " + choices, "they are " + own);
    } else if (!choices.isEmpty()) {
      if (allowsNull(schema) || schema.get("anyOf") != null) {
        choices.add(Tree.NULL);
      }
      schema.put("enum", choices);
    }
  }

  private void example(Tree schema, Note note, String text) {
    typed(schema, note, text).ifPresent(value -> schema.add("examples", value));
  }

  /** Returns text as a value of a schema's type, and reports text that is none. */
  Optional<Object> typed(Tree schema, Note note, String text) {
    String type = Limits.typeOf(schema);
    if (type.equals("string")) {
      return Optional.of(text);
    }
    Optional<Object> value = JsonText.parse(text);
    if (type.isEmpty() && !text.matches("(?s)\\s*[\\[{].*")) {
      return value.or(() -> Optional.of(text));
    }
    Optional<Object> fitting = value.filter(each -> type.isEmpty() || fits(each, type));
    if (fitting.isEmpty()) {
      swagger.contradicts(
          note,
          "that " + Quoting.brief(text) + " is a value",
          "it is no " + (type.isEmpty() ? "JSON" : type));
    }
    return fitting;
  }

  private static boolean fits(Object value, String type) {
    return switch (type) {
      case "integer" -> value instanceof Number && !(value instanceof BigDecimal);
      case "number" -> value instanceof Number;
      case "boolean" -> value instanceof Boolean;
      case "array" -> value instanceof List<?>;
      default -> value instanceof Tree;
    };
  }

  /** Adds the {@code examples} of a parameter or of a content, which have names. */
  void namedExamples(Tree target, Tree schema, Note holder) {
    for (Note example : holder.all("examples", Note.class)) {
      Tree examples = target.child("examples");
      String name = example.text("name");
      Tree entry = examples.child(name.isEmpty() ? "example" + (examples.keys().size() + 1) : name);
      Swagger.copy(example, entry, "summary", "description", "externalValue");
      if (!example.text("value").isEmpty()) {
        typed(schema, example, example.text("value")).ifPresent(value -> entry.put("value", value));
      }
    }
  }
}
