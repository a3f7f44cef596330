package dev.waymark.client.generated;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The cases of a sealed result, by their statuses.
 *
 * @param <T> the sealed type
 */
@SuppressWarnings("exports")
public final class Cases<T> {
  private final Map<Integer, Function<Answer, Optional<T>>> readers = new HashMap<>();

  /** Starts with no case. */
  public Cases() {}

  /** Adds a case that is sent as JSON of this type. */
  @SuppressWarnings("unchecked") // The processor names only subtypes of T.
  public Cases<T> json(int status, Type type) {
    // The server's own errors may have the status of a case, and even its media type.
    readers.put(
        status,
        answer ->
            (Optional<T>)
                (status < 400 ? Optional.of(answer.json(type)) : answer.jsonIfWhole(type)));
    return this;
  }

  /** Adds a case that has no body. */
  public Cases<T> empty(int status, T value) {
    readers.put(status, answer -> Optional.of(value));
    return this;
  }

  Set<Integer> statuses() {
    return readers.keySet();
  }

  T read(Answer answer) {
    return requireNonNull(readers.get(answer.status())).apply(answer).orElseThrow(answer::failure);
  }
}
