package dev.waymark.internal.binding;

import dev.waymark.internal.Word;

/** A field that is no nested state, under one spelling of its whole key. */
final class Leaf extends Word {
  final int index;
  final FieldDefinition field;
  final boolean repeatable;

  /** What ends one value. */
  final char separator;

  Leaf(String text, int index, FieldDefinition field) {
    super(text, null);
    this.index = index;
    this.field = field;
    repeatable = field.isRepeatable();
    separator = field.commaSeparated ? ',' : '&';
  }

  Leaf as(String spelling) {
    return spelling.equals(text) ? this : new Leaf(spelling, index, field);
  }
}
