package dev.waymark.generated;

import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.http.Upload;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.binding.FieldDefinition;
import dev.waymark.internal.binding.FileCodec;
import dev.waymark.internal.binding.Shape;
import dev.waymark.query.QueryBinder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one component or parameter travels: its key, its codec, and what no value means. The methods
 * that refine a field change it, and are called only while its constant is initialized.
 *
 * @param <V> the Java type of the component
 */
@SuppressWarnings("exports")
public final class Field<V> extends FieldDefinition {
  private Field(Shape shape, String key, Codec<?> codec, @Nullable Object fallback) {
    super(shape, key, codec, fallback);
  }

  /** A value that must be given. */
  public static <T> Field<T> required(String key, Codec<T> codec) {
    return new Field<>(Shape.REQUIRED, key, codec, null);
  }

  /** A value with a default, which is given as its text. */
  public static <T> Field<T> withDefault(String key, Codec<T> codec, String text) {
    try {
      T value = codec.parse(text);
      Field<T> field = new Field<>(Shape.DEFAULTED, key, codec, value);
      field.fallbackText = codec.format(value);
      return field;
    } catch (RuntimeException e) {
      // The processor cannot run a user's own parser, so this is the first chance to tell.
      throw new IllegalStateException(
          "the @Default "
              + Quoting.brief(text)
              + " of "
              + key
              + " does not parse, or cannot be written",
          e);
    }
  }

  /** A value that is null when it is absent. */
  public static <T> Field<T> nullable(String key, Codec<T> codec) {
    return new Field<>(Shape.NULLABLE, key, codec, null);
  }

  /** An optional value. */
  public static <T> Field<Optional<T>> optional(String key, Codec<T> codec) {
    return new Field<>(Shape.OPTIONAL, key, codec, Optional.empty());
  }

  /** An optional value. */
  public static Field<OptionalInt> optionalInt(String key, Codec<Integer> codec) {
    return new Field<>(Shape.OPTIONAL_INT, key, codec, OptionalInt.empty());
  }

  /** An optional value. */
  public static Field<OptionalLong> optionalLong(String key, Codec<Long> codec) {
    return new Field<>(Shape.OPTIONAL_LONG, key, codec, OptionalLong.empty());
  }

  /** An optional value. */
  public static Field<OptionalDouble> optionalDouble(String key, Codec<Double> codec) {
    return new Field<>(Shape.OPTIONAL_DOUBLE, key, codec, OptionalDouble.empty());
  }

  /** Any number of values, in order. */
  public static <T> Field<List<T>> list(String key, Codec<T> codec) {
    return new Field<>(Shape.LIST, key, codec, List.of());
  }

  /** Any number of distinct values. */
  public static <T> Field<Set<T>> set(String key, Codec<T> codec) {
    return new Field<>(Shape.SET, key, codec, Set.of());
  }

  /** Any number of values, in an array of the same type as the empty one. */
  public static <A> Field<A> array(String key, Codec<?> codec, A empty) {
    return new Field<>(Shape.ARRAY, key, codec, empty);
  }

  /** Any number of states, as {@code key[0].name}. */
  @SuppressWarnings("unchecked") // The binder is only ever given values of T.
  public static <T> Field<List<T>> rows(String key, QueryBinder<T> binder) {
    Field<List<T>> field = new Field<>(Shape.ROWS, key, Codecs.STRING, List.of());
    field.row = (StateBinder<Object>) binder;
    return field;
  }

  /** A value for each key that starts with the prefix. */
  public static <T> Field<Map<String, T>> map(String prefix, Codec<T> codec) {
    return new Field<>(Shape.MAP, prefix, codec, Map.of());
  }

  /** Another state, whose keys take the prefix, which may be empty. */
  @SuppressWarnings("unchecked") // The binder is only ever given values of V.
  public static <T> Field<T> nested(String prefix, QueryBinder<T> binder) {
    Field<T> field = new Field<>(Shape.NESTED, prefix, Codecs.STRING, null);
    field.nested = (StateBinder<Object>) binder;
    return field;
  }

  /** Returns what takes the place of a codec in the field of an upload. */
  public static Codec<Upload> file() {
    return new FileCodec();
  }

  /**
   * Says how a form shows it.
   *
   * @param kind the type of an input, or "whole" for a whole number, or "choice" for an enum
   * @param min the least number, or the least length of text
   */
  public Field<V> input(String kind, @Nullable String min, @Nullable String max) {
    input = kind;
    least = min;
    greatest = max;
    return this;
  }

  /** Reads these keys or prefixes too. */
  public Field<V> aliases(String... keys) {
    aliases = List.of(keys);
    return this;
  }

  /** Joins the elements with commas under one key. */
  public Field<V> commaSeparated() {
    commaSeparated = true;
    return this;
  }

  /** Joins the elements with commas, and since none has a comma, splits at escaped ones too. */
  public Field<V> splitAtEveryComma() {
    commaFree = true;
    return commaSeparated();
  }

  /** Writes the default too. */
  public Field<V> alwaysWritten() {
    alwaysWritten = true;
    return this;
  }

  /** Limits the number of elements. */
  public Field<V> size(int min, int max) {
    minSize = min;
    maxSize = max;
    return this;
  }

  /** Returns how the text of one value stands in a header: as it is, or as an HTTP date. */
  public String inHeader(String text) {
    return headerText(text);
  }

  /** Returns the value that an absent key gives; null for a required or nullable one. */
  @SuppressWarnings("unchecked") // The factories tie the fallback's type to V.
  public @Nullable V initial() {
    return (V) absentValue();
  }
}
