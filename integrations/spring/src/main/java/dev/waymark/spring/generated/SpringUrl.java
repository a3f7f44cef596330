package dev.waymark.spring.generated;

import dev.waymark.generated.UrlWriter;
import dev.waymark.query.QueryBinder;
import dev.waymark.routing.Link;
import dev.waymark.spring.internal.MappingPattern;
import java.lang.reflect.Array;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a link as Spring reads it. A value that the handler would not get as it is, is refused
 * with an {@link IllegalArgumentException} that names it. Keys are given escaped. Null writes no
 * pair.
 */
public final class SpringUrl {
  /** Who reads a list. Spring splits a lone value at its commas, and trims it. */
  public enum ListReader {
    /** A parameter, or a set in a bean. */
    PARAMETER,
    /** A parameter that takes its default in place of an empty list. */
    DEFAULTED,
    /** A setter, which also takes an element by its index. */
    SETTER,
    /** A constructor, which also takes an element by its index. */
    CONSTRUCTOR
  }

  private final UrlWriter out;
  private final String refusedInPaths;
  private boolean inQuery;

  /** Takes a size for the buffer, and the characters that the server refuses in a path value. */
  public SpringUrl(int capacity, String refusedInPaths) {
    this.out = new UrlWriter(capacity);
    this.refusedInPaths = refusedInPaths;
  }

  SpringUrl draft() {
    return new SpringUrl(64, refusedInPaths);
  }

  /** Appends text that is escaped already. */
  public void literal(String escaped) {
    out.literal(escaped);
  }

  /** Appends a path value. */
  public void path(long value) {
    out.path(value);
  }

  /** Appends a path value. */
  public void path(String name, @Nullable String text) {
    String value = required(name, text);
    for (int i = 0; i < refusedInPaths.length(); i++) {
      if (value.indexOf(refusedInPaths.charAt(i)) >= 0) {
        throw refused(
            name,
            "the server refuses "
                + MappingPattern.escape(refusedInPaths.substring(i, i + 1))
                + " in a path");
      }
    }
    out.path(name, value);
  }

  /** Appends the first of a handler's paths that fits the values. */
  public void paths(MappedPaths paths, @Nullable String... values) {
    paths.write(this, values);
  }

  /** Appends a pair. */
  public void pair(String key, long value) {
    start(key).pair("=", value);
  }

  /** Appends a pair, unless the text is null. */
  public void pair(String key, @Nullable String text) {
    if (text != null) {
      start(key).pair("=", key, text);
    }
  }

  /** Appends a pair that is always there, given its whole start, such as {@code &page=}. */
  public void certainPair(String start, String key, long value) {
    inQuery = true;
    out.pair(start, value);
  }

  /** Appends a pair that is always there, given its whole start, such as {@code ?q=}. */
  public void certainPair(String start, String key, @Nullable String text) {
    inQuery = true;
    out.pair(start, key, required(key, text));
  }

  private UrlWriter start(String key) {
    out.literal(inQuery ? "&" : "?").literal(key);
    inQuery = true;
    return out;
  }

  /** Appends a pair for each text. */
  public void list(String key, @Nullable List<String> texts, ListReader reader) {
    if (texts == null) {
      return;
    }
    if (texts.isEmpty()) {
      if (reader == ListReader.DEFAULTED) {
        throw refused(key, "Spring would take the default in place of an empty list");
      }
      pair(key, "");
    } else if (texts.size() > 1 || survivesSplitting(texts.get(0))) {
      texts.forEach(text -> pair(key, text));
    } else if (reader == ListReader.SETTER || reader == ListReader.CONSTRUCTOR) {
      // The empty pair replaces the list that the bean starts with.
      pair(key, reader == ListReader.SETTER ? "" : null);
      pair(key + "%5B0%5D", texts.get(0));
    } else {
      throw wouldSplit(key, texts.get(0));
    }
  }

  /** Appends the entries of a map that takes all pairs, given the keys that others read. */
  public void entries(@Nullable Map<String, ?> entries, String... taken) {
    sorted("a map", entries)
        .forEach(
            (key, value) -> {
              if (key.isEmpty() || List.of(taken).contains(key)) {
                throw refused(
                    "the key \"" + key + "\"", "it is empty, or another parameter reads it");
              }
              Collection<?> values =
                  value instanceof Collection<?> all ? all : List.of(required(key, value));
              if (values.isEmpty()) {
                throw refused(key, "it has no value");
              }
              values.forEach(one -> pair(escape(key), required(key, one).toString()));
            });
  }

  /** Appends the entries of a bean's map, each as {@code key[entry]}. */
  public <T> void indexed(
      String key, @Nullable Map<String, ? extends T> entries, Function<T, String> format) {
    sorted(key, entries)
        .forEach(
            (entry, value) -> {
              if (entry.isEmpty() || entry.chars().anyMatch(c -> "[]'\"".indexOf(c) >= 0)) {
                throw refused(key, "Spring would misread the key \"" + entry + "\"");
              }
              pair(key + escape("[" + entry + "]"), text(key, required(key, value), format));
            });
  }

  private static <V> Map<String, V> sorted(String name, @Nullable Map<String, V> entries) {
    Map<String, V> sorted = new TreeMap<>();
    if (entries != null) {
      entries.forEach((key, value) -> sorted.put(required("a key of " + name, key), value));
    }
    return sorted;
  }

  /** Appends the pairs of a query state, in Waymark's spelling. */
  public <T> void state(QueryBinder<T> binder, @Nullable T state) {
    String query = state == null ? "" : binder.format(state);
    if (!query.isEmpty()) {
      start(query);
    }
  }

  /** Returns what was written. */
  public Link link() {
    return out.link();
  }

  @Override
  public String toString() {
    return out.toString();
  }

  /** Refuses null. */
  public static <T> T required(String name, @Nullable T value) {
    if (value == null) {
      throw refused(name, "it is required, and is null");
    }
    return value;
  }

  /** Refuses any value of a bean's property that no link can carry. */
  public static void absent(String name, @Nullable Object value) {
    boolean empty =
        value == null
            || (value instanceof Collection<?> all && all.isEmpty())
            || (value instanceof Map<?, ?> map && map.isEmpty());
    if (!empty) {
      throw refused(name, "no text is known that Spring reads as this type; leave it null");
    }
  }

  /** Returns the text of a value, or null for null. */
  public static <T> @Nullable String text(
      String name, @Nullable T value, Function<T, String> format) {
    try {
      return value == null ? null : format.apply(value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("cannot write " + name + ": " + e.getMessage(), e);
    }
  }

  /** Refuses one text, for which Spring would give the handler something else, or nothing. */
  public static @Nullable String except(String name, @Nullable String text, String misread) {
    if (misread.equals(text)) {
      throw refused(name, "the handler would not get \"" + text + "\" as it is");
    }
    return text;
  }

  /** Returns the text of a constant. A parameter could hide the name of its own type. */
  public static String name(Enum<?> constant) {
    return constant.name();
  }

  /** Returns the text of each value, or null for null. */
  public static <T> @Nullable List<String> texts(
      String name, @Nullable Iterable<? extends T> values, Function<T, String> format) {
    if (values == null) {
      return null;
    }
    List<String> texts = new ArrayList<>();
    values.forEach(
        value -> texts.add(required("an element of " + name, text(name, value, format))));
    return texts;
  }

  /** Returns the elements of an array of any type, or null for null. */
  @SuppressWarnings("unchecked") // Generated code names the boxed type of the elements.
  public static <T> @Nullable List<T> elements(@Nullable Object array) {
    return array == null
        ? null
        : IntStream.range(0, Array.getLength(array))
            .mapToObj(i -> (T) Array.get(array, i))
            .toList();
  }

  /** Returns a list as one path value, or null for null. */
  public static @Nullable String joined(String name, @Nullable List<String> texts) {
    if (texts == null) {
      return null;
    }
    for (String text : texts) {
      if (!survivesSplitting(text)) {
        throw wouldSplit(name, text);
      }
    }
    return String.join(",", texts);
  }

  /** Returns the value of an optional that may itself be null. */
  @SuppressWarnings("NullableOptional") // A bean's field may never have been set.
  public static <T> @Nullable T present(@Nullable Optional<T> value) {
    return value == null ? null : value.orElse(null);
  }

  /** Returns the format of a {@code Date} under {@code DateTimeFormat}, which loses nothing. */
  @SuppressWarnings("JavaUtilDate") // It is the handler's own type.
  public static Function<Date, String> dates(String pattern, boolean utc) {
    return date -> {
      SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
      format.setLenient(false);
      format.setTimeZone(utc ? TimeZone.getTimeZone("UTC") : TimeZone.getDefault());
      String text = format.format(date);
      Date back = format.parse(text, new ParsePosition(0));
      if (back == null || back.getTime() != date.getTime()) {
        throw new IllegalArgumentException("the pattern " + pattern + " cannot hold all of it");
      }
      return text;
    };
  }

  private static boolean survivesSplitting(String text) {
    return !text.isEmpty() && text.indexOf(',') < 0 && text.trim().length() == text.length();
  }

  private static IllegalArgumentException wouldSplit(String name, String text) {
    return refused(name, "Spring would split, trim or drop the element \"" + text + "\"");
  }

  static String escape(String key) {
    return new UrlWriter(32).pair("", key, key).toString();
  }

  static IllegalArgumentException refused(String name, String reason) {
    return new IllegalArgumentException("cannot write " + name + ": " + reason);
  }
}
