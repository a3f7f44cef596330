package dev.waymark.processor.model;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The JSON of one application.
 *
 * @param bodies the shape of each type that a handler takes or returns
 * @param definitions each class that those lead to, in the order in which they are met
 */
public record JsonTypes(
    Map<Use, JsonShape> bodies, Map<JsonShape.Reference, Definition> definitions) {

  /**
   * A type as a whole body.
   *
   * @param nullable the parts of the type that are {@code Nullable}, counted in writing order
   * @param view its {@code @JsonView}
   */
  public record Use(
      TypeName type, boolean request, List<Integer> nullable, Optional<ClassName> view) {
    /** Returns a response's type with nothing else said about it. */
    public static Use of(TypeName type) {
      return new Use(type, false, List.of(), Optional.empty());
    }
  }

  /** What a reference stands for, with the Javadoc of its class as written. */
  public record Definition(JsonShape shape, String doc, boolean deprecated, List<Note> notes) {}

  /**
   * Returns the shape of a {@code @Body}, of a {@linkplain RouteModel#answering result}, and so on.
   */
  public JsonShape of(Use body) {
    return requireNonNull(bodies.get(body));
  }
}
