package dev.waymark.jackson;

import dev.waymark.http.Patch;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks into the values that hold others: optionals, patches, collections, maps and arrays. */
final class Contents {
  private Contents() {}

  static boolean isReference(@Nullable Object value) {
    return value instanceof Optional<?>
        || value instanceof Patch<?>
        || value instanceof OptionalInt
        || value instanceof OptionalLong
        || value instanceof OptionalDouble;
  }

  /** Returns what a {@linkplain #isReference reference} holds. */
  static @Nullable Object referenced(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof Patch<?> patch) {
      return patch.applyTo(null);
    } else if (value instanceof OptionalInt number && number.isPresent()) {
      return number.getAsInt();
    } else if (value instanceof OptionalLong number && number.isPresent()) {
      return number.getAsLong();
    }
    return value instanceof OptionalDouble number && number.isPresent()
        ? number.getAsDouble()
        : null;
  }

  /** Returns the number of elements, or -1 for what has none. */
  static int size(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection.size();
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    return value.getClass().isArray() ? Array.getLength(value) : -1;
  }

  /** Visits each element with its path, which is seldom needed, and so is built on demand. */
  static void forEach(
      Object value, Supplier<String> path, BiConsumer<@Nullable Object, Supplier<String>> visitor) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, each) -> visitor.accept(each, () -> Place.join(path.get(), "" + key)));
    } else if (value instanceof Collection<?> collection) {
      // A set has forgotten where its elements stood.
      boolean ordered = value instanceof List<?>;
      int count = 0;
      for (Object each : collection) {
        int index = count++;
        visitor.accept(each, () -> path.get() + "[" + (ordered ? index : "") + "]");
      }
    } else {
      for (int i = 0, size = size(value); i < size; i++) {
        int index = i;
        visitor.accept(Array.get(value, i), () -> path.get() + "[" + index + "]");
      }
    }
  }
}
