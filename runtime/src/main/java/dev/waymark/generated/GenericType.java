package dev.waymark.generated;

import dev.waymark.internal.StrictType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/**
 * Names a type such as {@code List<Product>} to a JSON library, through an anonymous subclass.
 *
 * @param <T> the type
 */
public abstract class GenericType<T> {
  private Type type =
      ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];

  /** Captures the type argument of the subclass. */
  protected GenericType() {}

  /** Returns the type. */
  public final Type type() {
    return type;
  }

  /**
   * Declares that no part of a generic or array type is null but those at these positions, which
   * are counted in writing order from 0. It is called only while the constant is initialized.
   */
  public final GenericType<T> nonNullExcept(int... nullable) {
    type = StrictType.of(type, nullable.clone());
    return this;
  }
}
