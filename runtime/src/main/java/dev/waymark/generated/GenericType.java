package dev.waymark.generated;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/**
 * Names a type such as {@code List<Product>} to a JSON library, through an anonymous subclass.
 *
 * @param <T> the type
 */
public abstract class GenericType<T> {
  private final Type type =
      ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];

  /** Captures the type argument of the subclass. */
  protected GenericType() {}

  /** Returns the type. */
  public final Type type() {
    return type;
  }
}
