package dev.waymark.processor.model;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.TypeName;
import java.util.Map;

/**
 * The JSON of one application.
 *
 * @param bodies the shape of each type that a handler takes or returns
 * @param definitions each class that those lead to, in the order in which they are met
 */
public record JsonTypes(
    Map<TypeName, JsonShape> bodies, Map<JsonShape.Reference, Definition> definitions) {

  /** What a reference stands for, with the Javadoc of its class as written. */
  public record Definition(JsonShape shape, String doc, boolean deprecated) {}

  public JsonShape of(TypeName body) {
    return requireNonNull(bodies.get(body));
  }
}
