package dev.waymark.internal;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * The type of a body, with what reflection forgets: which of its parts are {@code Nullable}. To a
 * JSON library that does not know this class, it is the parameterized type or array type itself.
 */
public abstract class StrictType implements Type {
  final Type type;
  private final int[] nullable;

  private StrictType(Type type, int[] nullable) {
    this.type = type;
    this.nullable = nullable;
  }

  /** Parts are counted in writing order: in {@code Map<K, List<E>>}, K is 1 and E is 3. */
  public static Type of(Type type, int[] nullable) {
    return type instanceof ParameterizedType
        ? new Generic(type, nullable)
        : new Array(type, nullable);
  }

  public static Type plain(Type type) {
    return type instanceof StrictType strict ? strict.type : type;
  }

  public boolean allowsNull(int part) {
    for (int each : nullable) {
      if (each == part) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type that && type.equals(plain(that));
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }

  @Override
  public String toString() {
    return type.getTypeName();
  }

  private static final class Generic extends StrictType implements ParameterizedType {
    Generic(Type type, int[] nullable) {
      super(type, nullable);
    }

    @Override
    public Type[] getActualTypeArguments() {
      return ((ParameterizedType) type).getActualTypeArguments();
    }

    @Override
    public Type getRawType() {
      return ((ParameterizedType) type).getRawType();
    }

    @Override
    public @Nullable Type getOwnerType() {
      return ((ParameterizedType) type).getOwnerType();
    }
  }

  private static final class Array extends StrictType implements GenericArrayType {
    Array(Type type, int[] nullable) {
      super(type, nullable);
    }

    @Override
    public Type getGenericComponentType() {
      return type instanceof GenericArrayType array
          ? array.getGenericComponentType()
          : ((Class<?>) type).getComponentType();
    }
  }
}
