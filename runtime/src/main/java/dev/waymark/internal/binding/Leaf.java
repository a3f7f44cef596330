package dev.waymark.internal.binding;

import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.codec.EnumCodec;
import dev.waymark.internal.Bytes;
import dev.waymark.internal.WholeNumbers;
import dev.waymark.internal.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field that is no nested state, under one spelling of its whole key, with all that it takes to
 * read a value that follows the key.
 */
final class Leaf extends Word {

  final int index;
  final FieldDefinition field;
  final boolean repeatable;
  final boolean isText;

  /** What ends one value. */
  final char separator;

  private final @Nullable WholeNumbers numbers;

  /** The values of an enum or a boolean, as links and checkboxes spell them. */
  private @Nullable Word[] constants = none();

  Leaf(String text, int index, FieldDefinition field) {
    super(text, null);
    this.index = index;
    this.field = field;
    Codec<?> codec = field.codec;
    repeatable = field.isRepeatable();
    isText = field.isText;
    separator = field.commaSeparated ? ',' : '&';
    numbers = field.numbers;
    List<?> values = codec instanceof EnumCodec<?> names ? names.constants() : List.of();
    if (codec == Codecs.BOOLEAN) {
      values = List.of(true, false);
      constants = new Word("on", true).addTo(constants, 3);
    }
    for (Object value : values) {
      constants = new Word(field.codec.format(value), value).addTo(constants, values.size());
    }
  }

  /**
   * Returns what the codec would make of a part of a text that has no escape, or null if only the
   * codec can tell.
   */
  @Nullable Object read(String query, byte[] bytes, int start, int end) {
    if (isText) {
      return query.substring(start, end);
    } else if (numbers != null) {
      long value = Bytes.digits(bytes, start, end);
      return value < 0 ? null : numbers.boxIfValid(value);
    }
    Word constant = find(constants, query, bytes, start, end);
    return constant == null ? null : constant.value;
  }
}
