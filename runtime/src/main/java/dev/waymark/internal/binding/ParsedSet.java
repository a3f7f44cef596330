package dev.waymark.internal.binding;

import dev.waymark.codec.Codec;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of a client's values, in the order sent. A client can choose values with one hash code, and
 * a hash table is then quadratic unless it can order them. Most value types have no order, so this
 * set lends them that of their text.
 */
final class ParsedSet extends AbstractSet<Object> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Up to this size, comparing each value with all the others costs next to nothing. */
  private static final int SMALL = 64;

  private final transient Map<Key, Object> elements = new LinkedHashMap<>();
  private final transient Codec<Object> codec;

  private ParsedSet(Codec<Object> codec) {
    this.codec = codec;
  }

  static Set<Object> of(List<Object> values, Codec<Object> codec) {
    if (values.size() <= SMALL) {
      return new LinkedHashSet<>(values);
    }
    ParsedSet set = new ParsedSet(codec);
    for (Object value : values) {
      set.elements.putIfAbsent(set.new Key(value), value);
    }
    return set;
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return value != null && elements.containsKey(new Key(value));
  }

  @Override
  public Iterator<Object> iterator() {
    return elements.values().iterator();
  }

  @Override
  public int size() {
    return elements.size();
  }

  private Object writeReplace() {
    return new LinkedHashSet<>(this);
  }

  private final class Key implements Comparable<Key> {
    private final Object value;
    private @Nullable String text;

    Key(Object value) {
      this.value = value;
    }

    /** The table asks only when two values that differ have the same hash code. */
    private String text() {
      if (text == null) {
        try {
          text = codec.format(value);
        } catch (RuntimeException notWritable) {
          // A value of another type, for one. KeyTable that tie are told apart by equals.
          text = "";
        }
      }
      return text;
    }

    @Override
    public int compareTo(Key other) {
      return text().compareTo(other.text());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }
  }
}
