package dev.waymark.internal.binding;

import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.codec.EnumCodec;
import dev.waymark.internal.Bytes;
import dev.waymark.internal.Percent;
import dev.waymark.internal.WholeNumbers;
import dev.waymark.internal.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one component or parameter travels: its key, its codec, and what no value means. */
public abstract class FieldDefinition {
  final Shape shape;

  /** The key; for a map or a nested state, the prefix with its dot. */
  final String key;

  final String encodedKey;
  final Codec<Object> codec;
  final @Nullable Object fallback;
  final boolean isText;
  final boolean blankIsAbsent;
  final @Nullable WholeNumbers numbers;

  /** The values of an enum or a boolean, as links and checkboxes spell them; or null. */
  private final @Nullable Word @Nullable [] constants;

  /** How a default is written, by which it is known even if its type has no {@code equals}. */
  protected @Nullable String fallbackText;

  protected @Nullable StateDefinition<Object> nested;

  /** The state of each row, if it is a list of states. */
  protected @Nullable StateDefinition<Object> row;

  protected List<String> aliases = List.of();
  protected boolean commaSeparated;

  /** Whether no value has a comma, so that an escaped one separates too. */
  protected boolean commaFree;

  protected boolean alwaysWritten;

  /** The kind of control in a form: the type of an input, "whole" or "choice". */
  protected String input = "text";

  /** The bounds of a number, or of the length of text, for a form to show. */
  protected @Nullable String least;

  protected @Nullable String greatest;
  protected int minSize;
  protected int maxSize = Integer.MAX_VALUE;

  @SuppressWarnings("unchecked") // A codec is only given values of its own field.
  protected FieldDefinition(Shape shape, String key, Codec<?> codec, @Nullable Object fallback) {
    this.shape = shape;
    this.key = key;
    this.encodedKey = Percent.encode(key, Percent.QUERY_VALUE);
    this.codec = (Codec<Object>) codec;
    this.fallback = fallback;
    this.isText = codec == Codecs.STRING;
    this.blankIsAbsent = codec.isAbsent("");
    this.numbers = codec instanceof WholeNumbers whole ? whole : null;
    this.constants = constantsOf(this.codec);
  }

  private static @Nullable Word @Nullable [] constantsOf(Codec<Object> codec) {
    Codec<?> kind = codec;
    List<?> values = kind instanceof EnumCodec<?> names ? names.constants() : List.of();
    @Nullable Word[] table = Word.none();
    int size = 0;
    if (kind == Codecs.BOOLEAN) {
      values = List.of(true, false);
      table = new Word("on", true).addTo(table, ++size);
    }
    for (Object value : values) {
      table = new Word(codec.format(value), value).addTo(table, ++size);
    }
    return size == 0 ? null : table;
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
    Word constant = constants == null ? null : Word.find(constants, query, bytes, start, end);
    return constant == null ? null : constant.value;
  }

  /** Returns the value that an absent key gives; null for a required or nullable one. */
  protected final @Nullable Object absentValue() {
    return nested == null ? fallback : nested.defaults();
  }

  protected final String headerText(String text) {
    return HeaderValues.written(this, text);
  }

  /** Whether its Java value is its one parsed value, with nothing around it. */
  boolean isBare() {
    return shape == Shape.DEFAULTED || shape == Shape.REQUIRED || shape == Shape.NULLABLE;
  }

  boolean isRepeatable() {
    return shape == Shape.LIST || shape == Shape.SET || shape == Shape.ARRAY;
  }

  boolean allowsSize(int size) {
    return size >= minSize && size <= maxSize;
  }

  String expectedSize() {
    return (maxSize == Integer.MAX_VALUE ? "at least " + minSize : minSize + " to " + maxSize)
        + unit();
  }

  String unit() {
    return row == null ? " values" : " rows";
  }

  /** Whether a key is followed by more: the key of a map's entry, or the number of a row. */
  boolean isPrefixed() {
    return shape == Shape.MAP || shape == Shape.ROWS;
  }

  /**
   * Whether its values are of a codec's type. A wrapper has another codec, which expects the same.
   */
  boolean isSpelledAs(Codec<?> other) {
    return codec.expected().equals(other.expected());
  }

  boolean isFile() {
    Codec<?> kind = codec;
    return kind instanceof FileCodec;
  }

  boolean isCheckbox() {
    return !isRepeatable() && isSpelledAs(Codecs.BOOLEAN);
  }

  /** Whether two texts are equal, or are spellings of one value. */
  boolean means(String text, String other) {
    return text.equals(other)
        || (parses(text) && parses(other) && codec.parse(text).equals(codec.parse(other)));
  }

  boolean parses(String text) {
    try {
      codec.parse(text);
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
