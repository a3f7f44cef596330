package dev.waymark.generated;

import org.jspecify.annotations.Nullable;

/** The bound values of some fields, handed out in the order of the fields. */
@SuppressWarnings("exports")
public final class Values {
  private final @Nullable Object[] values;
  private int next;

  Values(@Nullable Object[] values) {
    this.values = values;
  }

  /** Returns the next value. The field gives it its type. */
  @SuppressWarnings({"unchecked", "NullAway"}) // It is null just where the field's type allows it.
  public <V> V next(Field<V> field) {
    return (V) values[next++];
  }

  /** Returns the value of a field by its position, for {@link Call#validate}. */
  public @Nullable Object get(int index) {
    return values[index];
  }
}
