package dev.waymark.http;

import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A property of a partial update in JSON, as for a PATCH request. It tells a missing property from
 * one that is {@code null}.
 *
 * <pre>{@code
 * record BookChange(Patch<String> subtitle) {}
 *
 * class Books {
 *   private String subtitle = "A Novel";
 *
 *   @Route(value = "/book", method = HttpMethod.PATCH)
 *   synchronized void change(@Body BookChange change) {
 *     subtitle = change.subtitle().applyTo(subtitle);
 *   }
 * }
 * }</pre>
 *
 * <p>The body {@code {}} keeps the subtitle, {@code {"subtitle": null}} clears it, and {@code
 * {"subtitle": "x"}} sets it.
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("exports")
public final class Patch<T> {
  private final boolean absent;
  private final @Nullable T value;

  private Patch(boolean absent, @Nullable T value) {
    this.absent = absent;
    this.value = value;
  }

  /** Returns the patch that changes nothing. Its property is left out of the JSON. */
  public static <T> Patch<T> absent() {
    return new Patch<>(true, null);
  }

  /** Returns the patch that sets a value or, given null, clears it. */
  public static <T> Patch<T> of(@Nullable T value) {
    return new Patch<>(false, value);
  }

  /** Whether the property was left out. */
  public boolean isAbsent() {
    return absent;
  }

  /** Whether the property was given as {@code null}. */
  public boolean isNull() {
    return !absent && value == null;
  }

  /**
   * Returns the value that was given.
   *
   * @throws NoSuchElementException if the property is absent or null
   */
  public T value() {
    if (value == null) {
      throw new NoSuchElementException(absent ? "the patch is absent" : "the patch is null");
    }
    return value;
  }

  /**
   * Returns the value after the update. That is {@code current} if the property is absent, null if
   * the property is {@code null}, and otherwise the new value.
   */
  public @Nullable T applyTo(@Nullable T current) {
    return absent ? current : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Patch<?> patch
        && absent == patch.absent
        && Objects.equals(value, patch.value);
  }

  @Override
  public int hashCode() {
    return absent ? -1 : Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return absent ? "Patch.absent" : "Patch[" + value + "]";
  }
}
