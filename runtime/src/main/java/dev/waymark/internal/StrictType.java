package dev.waymark.internal;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * The type of a body, with what reflection forgets: which of its parts are {@code Nullable}. To a
 * JSON library that does not know this class, it is the parameterized type itself.
 */
public final class StrictType implements ParameterizedType {
  private final ParameterizedType type;
  private final int[] nullable;

  public StrictType(ParameterizedType type, int[] nullable) {
    this.type = type;
    this.nullable = nullable;
  }

  /** Parts are counted in writing order: in {@code Map<K, List<E>>}, K is 1 and E is 3. */
  public boolean allowsNull(int part) {
    for (int each : nullable) {
      if (each == part) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Type[] getActualTypeArguments() {
    return type.getActualTypeArguments();
  }

  @Override
  public Type getRawType() {
    return type.getRawType();
  }

  @Override
  public @Nullable Type getOwnerType() {
    return type.getOwnerType();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return type.equals(other);
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
