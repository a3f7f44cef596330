package dev.waymark.http;

/**
 * Middleware that adds a {@code T} to the context whenever it proceeds. The compiler takes this as
 * it takes {@code @Provides}, which cannot name a type parameter.
 *
 * @param <T> the exact type that the value is added under
 */
public interface ContextProvider<T> extends Middleware {
  /** Returns the type that the value is added under. */
  Class<T> providedType();
}
