package dev.waymark.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Optional;

/** A component of a state, or a parameter that is bound to a query key, a header or a cookie. */
public sealed interface FieldModel {
  String javaName();

  /** Returns the declared type, with JSpecify's {@code Nullable} on it if the source has that. */
  TypeName javaType();

  /** Returns the key. For a map or a nested state it is the prefix with its dot, or empty. */
  String key();

  List<String> aliases();

  Origin origin();

  /** Whether it is an upload, or has one at any depth. */
  default boolean hasUpload() {
    if (this instanceof Value value) {
      return value.valueType() instanceof ValueType.File
          || value.row().filter(StateModel::hasUpload).isPresent();
    }
    return ((Nested) this).state().hasUpload();
  }

  /** Returns a value that is equal for two fields just if they are read and written alike. */
  Object binding();

  /** One value, or a collection of them. */
  record Value(
      String javaName,
      TypeName javaType,
      String key,
      List<String> aliases,
      Origin origin,
      Shape shape,
      ValueType valueType,
      Optional<Located<String>> defaultText,
      boolean alwaysWritten,
      boolean commaSeparated,
      int minSize,
      int maxSize)
      implements FieldModel {
    @Override
    public Object binding() {
      return List.of(
          key,
          aliases,
          shape,
          isArray(),
          valueType instanceof ValueType.Row ? valueType.type() : valueType,
          defaultText.map(Located::value),
          alwaysWritten,
          commaSeparated,
          minSize,
          maxSize);
    }

    /** Whether it is an array of values, which has the shape of a list. */
    public boolean isArray() {
      return shape == Shape.LIST && javaType instanceof ArrayTypeName;
    }

    /** Returns the state of each row, if it is a list of states. */
    public Optional<StateModel> row() {
      return valueType instanceof ValueType.Row row ? Optional.of(row.state()) : Optional.empty();
    }

    public boolean isRequired() {
      return shape == Shape.REQUIRED || minSize > 0;
    }

    public boolean isSized() {
      return minSize > 0 || maxSize < Integer.MAX_VALUE;
    }
  }

  /** A state within a state, or among a handler's parameters. */
  record Nested(String javaName, String key, List<String> aliases, Origin origin, StateModel state)
      implements FieldModel {
    @Override
    public TypeName javaType() {
      return state.type().name();
    }

    @Override
    public Object binding() {
      return List.of(key, aliases, state.type().name());
    }
  }
}
