package dev.waymark.generated;

import dev.waymark.codec.Codec;
import dev.waymark.internal.Quoting;
import java.util.function.Function;

/**
 * Codecs for types that a factory of their own makes. Such a type never promised that the factory
 * undoes its accessor, so each value is read back before it is written.
 */
public final class OwnTypes {
  private OwnTypes() {}

  /** For a record with one component and a factory that takes it. */
  public static <T, R> Codec<R> wrapped(
      Codec<T> inner, Function<T, R> factory, Function<R, T> accessor) {
    return inner.map(factory, value -> readingBack(value, factory, accessor));
  }

  /** For a type with a factory that reads its {@code toString()}. */
  public static <T> Codec<T> parsed(String expected, Function<String, T> factory) {
    return Codec.of(expected, factory, value -> readingBack(value, factory, Object::toString));
  }

  private static <T, R> T readingBack(R value, Function<T, R> factory, Function<R, T> accessor) {
    T written = accessor.apply(value);
    T read = accessor.apply(factory.apply(written));
    if (written != null && !written.equals(read)) {
      throw new IllegalArgumentException(
          "its factory would read "
              + Quoting.brief(written.toString())
              + " back as "
              + Quoting.brief(String.valueOf(read)));
    }
    return written;
  }
}
