package dev.waymark.jackson;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Blames the request when a constructor or a builder fails on a null that the request left. Unlike
 * a record, such a class does not declare which properties it needs, so each candidate is named.
 */
final class NullInputs {
  private NullInputs() {}

  static boolean hasNull(@Nullable Object value) {
    AtomicBoolean found = new AtomicBoolean(value == null);
    if (value != null) {
      Contents.forEach(value, () -> "", (each, at) -> found.compareAndSet(false, hasNull(each)));
    }
    return found.get();
  }

  /** Generated builders throw an {@code IllegalStateException} for a property that is not set. */
  static List<String> ofBuilder(
      Throwable thrown, Rules rules, @Nullable Class<?> view, Place place) {
    Object builder = place.builder;
    if (builder == null
        || !(thrown instanceof NullPointerException
            || thrown.getClass() == IllegalStateException.class)) {
      return List.of();
    }
    return Bounds.fieldsOf(builder.getClass()).stream()
        .filter(field -> rules.isProperty(field.getName()))
        .filter(field -> rules.isRead(field.getName(), view, place))
        .filter(field -> field.trySetAccessible() && hasNull(Bounds.valueOf(field, builder)))
        .map(field -> rules.keysAt(place).apply(field.getName()))
        .toList();
  }
}
