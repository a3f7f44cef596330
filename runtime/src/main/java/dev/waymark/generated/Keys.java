package dev.waymark.generated;

import dev.waymark.internal.binding.KeyTable;

/** The fields that one handler reads from its query, its headers or its cookies. */
@SuppressWarnings("exports")
public final class Keys extends KeyTable {
  /** Takes the fields in the order in which their values will be asked for. */
  public Keys(Field<?>... fields) {
    super(fields);
  }
}
