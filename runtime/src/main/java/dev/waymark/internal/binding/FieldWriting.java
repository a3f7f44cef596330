package dev.waymark.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.waymark.internal.Percent;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes a field's value as the pairs that {@link Reading} reads back as an equal value. */
final class FieldWriting {
  private FieldWriting() {}

  static void write(FieldDefinition field, @Nullable Object value, UrlBuffer out) {
    if (value == null) {
      if (field.shape == Shape.NULLABLE) {
        return;
      }
      throw new NullPointerException(out.prefix + field.key);
    }
    if (out.files != null && field.isFile()) {
      files(field, value, out);
      return;
    }
    if (field.nested != null) {
      String outer = out.prefix;
      out.prefix = field.key.isEmpty() ? outer : outer + field.encodedKey;
      field.nested.writeTo(value, out);
      out.prefix = outer;
    } else if (field.shape == Shape.ROWS) {
      rows(field, (List<?>) value, out);
    } else if (field.shape == Shape.MAP) {
      entries(field, (Map<?, ?>) value, out);
    } else if (field.isRepeatable()) {
      elements(field, field.shape == Shape.ARRAY ? listOf(value) : (Collection<?>) value, out);
    } else if (field.alwaysWritten || !value.equals(field.fallback)) {
      single(field, field.isBare() ? value : unwrap(value), out);
    }
  }

  private static void files(FieldDefinition field, Object value, UrlBuffer out) {
    List<?> files =
        value instanceof List<?> list
            ? list
            : value instanceof Optional<?> one ? one.stream().toList() : List.of(value);
    checkSize(field, files.size(), out);
    String name = Percent.decode(out.prefix, 0, out.prefix.length(), false) + field.key;
    files.forEach(file -> requireNonNull(out.files).accept(name, requireNonNull(file, name)));
  }

  private static Object unwrap(Object optional) {
    if (optional instanceof OptionalInt number) {
      return number.orElseThrow();
    } else if (optional instanceof OptionalLong number) {
      return number.orElseThrow();
    } else if (optional instanceof OptionalDouble number) {
      return number.orElseThrow();
    }
    return ((Optional<?>) optional).orElseThrow();
  }

  private static void single(FieldDefinition field, Object value, UrlBuffer out) {
    if (field.numbers != null && field.numbers.boxIfValid(((Number) value).longValue()) != null) {
      out.key(field.encodedKey).number(((Number) value).longValue());
      return;
    }
    String text = text(field, value, out);
    if (field.alwaysWritten || !text.equals(field.fallbackText)) {
      out.key(field.encodedKey).text(name(field, out), text, Percent.QUERY_VALUE);
    }
  }

  private static void elements(FieldDefinition field, Collection<?> values, UrlBuffer out) {
    checkSize(field, values.size(), out);
    String[] texts = new String[values.size()];
    int count = 0;
    for (Object value : values) {
      texts[count++] = text(field, value, out);
    }
    if (field.shape == Shape.SET) {
      // Equal states give equal links, whatever order the set iterates in.
      Arrays.sort(texts);
    }
    for (int i = 0; i < texts.length; i++) {
      UrlBuffer started = field.commaSeparated && i > 0 ? out.put(',') : out.key(field.encodedKey);
      started.text(name(field, out), texts[i], Percent.QUERY_VALUE);
    }
  }

  private static List<Object> listOf(Object array) {
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      elements.add(Array.get(array, i));
    }
    return elements;
  }

  private static void rows(FieldDefinition field, List<?> rows, UrlBuffer out) {
    checkSize(field, rows.size(), out);
    String outer = out.prefix;
    int number = 0;
    for (Object row : rows) {
      String key = field.encodedKey + "%5B" + number++ + "%5D";
      int before = out.length;
      out.prefix = outer + key + ".";
      requireNonNull(field.row).writeTo(requireNonNull(row, field.key), out);
      out.prefix = outer;
      if (out.length == before) {
        // A row of defaults has no pair of its own, and would be lost.
        out.key(key);
      }
    }
  }

  private static void entries(FieldDefinition field, Map<?, ?> values, UrlBuffer out) {
    checkSize(field, values.size(), out);
    String name = name(field, out);
    for (Map.Entry<?, ?> entry : new TreeMap<>(values).entrySet()) {
      UrlBuffer key = new UrlBuffer(32).append(field.encodedKey);
      out.key(key.text(name, (String) entry.getKey(), Percent.QUERY_VALUE).toString());
      out.text(name, text(field, entry.getValue(), out), Percent.QUERY_VALUE);
    }
  }

  private static String text(FieldDefinition field, @Nullable Object value, UrlBuffer out) {
    if (field.isText && value != null && out.files == null) {
      return (String) value;
    } else if (out.editing) {
      return shown(field, value);
    }
    String text = UrlBuffer.format(name(field, out), value, field.codec);
    if (out.files != null && field.commaSeparated && text.contains(",")) {
      throw UrlBuffer.refused(name(field, out), "in a form, a comma would split the element", null);
    }
    if (field.codec.isAbsent(text)) {
      throw UrlBuffer.refused(name(field, out), "blank text would be read back as absent", null);
    }
    return text;
  }

  /** A stored value may be older than its bounds, and the form is where it gets mended. */
  private static String shown(FieldDefinition field, @Nullable Object value) {
    try {
      return field.codec.format(requireNonNull(value));
    } catch (IllegalArgumentException e) {
      return value instanceof String || value instanceof Number ? value.toString() : "";
    }
  }

  private static void checkSize(FieldDefinition field, int size, UrlBuffer out) {
    if (!field.allowsSize(size) && !out.editing) {
      throw UrlBuffer.refused(
          name(field, out), "expected " + field.expectedSize() + ", got " + size, null);
    }
  }

  private static String name(FieldDefinition field, UrlBuffer out) {
    return out.prefix.isEmpty() ? field.key : out.prefix + field.key;
  }
}
