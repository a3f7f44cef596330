package dev.waymark.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An annotation that says something to the OpenAPI document: a bound, a constraint, or one of
 * swagger's. It is read by name, so the processor needs none of their libraries.
 *
 * @param type the qualified name
 * @param depth how many lists or maps lie between the declaration and the annotated type
 * @param values of each element that is set: strings, boxes, the names of enum constants, type
 *     names and notes. An element that is no array has one
 */
public record Note(String type, int depth, Map<String, List<Object>> values, Origin origin) {
  public static final String WAYMARK = "dev.waymark.annotation.";
  public static final String JAKARTA = "jakarta.validation.constraints.";
  public static final String HIBERNATE = "org.hibernate.validator.constraints.";
  public static final String SWAGGER = "io.swagger.v3.oas.annotations.";

  public String simpleName() {
    return type.substring(type.lastIndexOf('.') + 1);
  }

  /** Whether it is the annotation of this simple name, in that package or one below it. */
  public boolean is(String library, String name) {
    return type.startsWith(library) && simpleName().equals(name);
  }

  public <T> List<T> all(String element, Class<T> kind) {
    return values.getOrDefault(element, List.of()).stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  public <T> Optional<T> get(String element, Class<T> kind) {
    return all(element, kind).stream().findFirst();
  }

  /** Returns a value as text, or "" if it is not set. */
  public String text(String element) {
    return get(element, Object.class).map(Object::toString).orElse("");
  }

  public boolean flag(String element) {
    return get(element, Boolean.class).orElse(false);
  }

  /** Whether it is a standard constraint that no null passes, on the declared value itself. */
  public boolean refusesNull() {
    return depth == 0 && refusesNullElements();
  }

  /** As {@link #refusesNull}, at its own depth. */
  public boolean refusesNullElements() {
    return is(JAKARTA, "NotNull") || is(JAKARTA, "NotEmpty") || is(JAKARTA, "NotBlank");
  }
}
