package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a Java type looks like as JSON. */
public sealed interface JsonShape {
  static JsonShape any() {
    return new Any();
  }

  static JsonShape string() {
    return new Scalar("string", "");
  }

  /** Returns the shapes that this one is made of. A reference has none: it ends the descent. */
  default List<JsonShape> parts() {
    return List.of();
  }

  /** Returns this shape with {@code null} allowed. */
  default JsonShape orNull() {
    return this instanceof Any || this instanceof OrNull ? this : new OrNull(this);
  }

  /** Any value: all that is known of a type that writes itself. */
  record Any() implements JsonShape {}

  /** A type of JSON Schema, with a format that may be empty. */
  record Scalar(String type, String format) implements JsonShape {}

  /** One of some strings. */
  record Choice(List<String> values) implements JsonShape {}

  /** A value or {@code null}. */
  record OrNull(JsonShape value) implements JsonShape {
    @Override
    public List<JsonShape> parts() {
      return List.of(value);
    }
  }

  /** An array. */
  record Sequence(JsonShape items) implements JsonShape {
    @Override
    public List<JsonShape> parts() {
      return List.of(items);
    }
  }

  /** An object with any keys. */
  record Dictionary(JsonShape values) implements JsonShape {
    @Override
    public List<JsonShape> parts() {
      return List.of(values);
    }
  }

  /**
   * A class with its type arguments, which {@link JsonTypes} defines.
   *
   * @param view the {@code @JsonView} whose properties it has, if it has not all
   */
  record Reference(ClassName type, List<JsonShape> arguments, Optional<ClassName> view)
      implements JsonShape {}

  /**
   * An object with known keys.
   *
   * @param unwrapped objects whose properties stand among its own
   */
  record Struct(List<Property> properties, List<JsonShape> unwrapped) implements JsonShape {
    @Override
    public List<JsonShape> parts() {
      return Stream.concat(properties.stream().map(Property::shape), unwrapped.stream()).toList();
    }
  }

  /**
   * One of the subtypes of a class.
   *
   * @param discriminator the property that tells them apart, or empty
   * @param options by the value of that property
   */
  record Union(String discriminator, Map<String, Reference> options) implements JsonShape {
    @Override
    public List<JsonShape> parts() {
      return List.copyOf(options.values());
    }
  }

  /**
   * A member of an object. A {@code Patch} is one that is not required and may be null.
   *
   * @param required whether it is in every object, be that a request's or a response's
   * @param doc Javadoc as written, or empty
   */
  record Property(
      String name,
      JsonShape shape,
      boolean required,
      Direction direction,
      String doc,
      List<Note> notes) {}

  /** Where a property appears. */
  enum Direction {
    BOTH,
    RESPONSES,
    REQUESTS
  }
}
