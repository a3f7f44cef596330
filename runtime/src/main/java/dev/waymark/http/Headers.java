package dev.waymark.http;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The headers of a request or a response, in their order. Immutable.
 *
 * <pre>{@code
 * Headers headers = Headers.of("Accept", "text/html, image/png").withAdded("Accept", "text/csv");
 * headers.first("accept");    // Optional[text/html, image/png]
 * headers.elements("Accept"); // [text/html, image/png, text/csv]
 * }</pre>
 *
 * <p>Names are case-insensitive, and may repeat. A name must be an RFC 9110 token. A value must
 * have no control character except the tab, which prevents header injection, and no character above
 * U+00FF. A method that is given an invalid name or value throws an {@link
 * IllegalArgumentException}.
 */
@SuppressWarnings("exports")
public final class Headers {
  private static final Headers EMPTY = new Headers(new String[0]);

  /** Name, value, name, value. Scanning a few lines beats hashing their names. */
  private final String[] lines;

  private Headers(String[] lines) {
    this.lines = lines;
  }

  /**
   * Returns the given lines: a name, its value, the next name and so on.
   *
   * @throws IllegalArgumentException for an invalid name or value
   */
  public static Headers of(String... namesAndValues) {
    if (namesAndValues.length % 2 != 0) {
      throw new IllegalArgumentException("the last header name has no value");
    }
    if (namesAndValues.length == 0) {
      return EMPTY;
    }
    String[] lines = namesAndValues.clone();
    for (int i = 0; i < lines.length; i += 2) {
      check(lines[i], lines[i + 1]);
    }
    return new Headers(lines);
  }

  /** Returns the value of the first line with this name. */
  public Optional<String> first(String name) {
    int index = indexOf(name, 0);
    return index < 0 ? Optional.empty() : Optional.of(lines[index + 1]);
  }

  /** Returns the value of each line with this name. */
  public List<String> all(String name) {
    int index = indexOf(name, 0);
    if (index < 0) {
      return List.of();
    }
    List<String> values = new ArrayList<>(2);
    for (; index >= 0; index = indexOf(name, index + 2)) {
      values.add(lines[index + 1]);
    }
    return Collections.unmodifiableList(values);
  }

  /**
   * Returns the elements of a comma-separated header, over all its lines, trimmed and with the
   * empty ones dropped. A comma between double quotes does not separate.
   */
  public List<String> elements(String name) {
    if (!contains(name)) {
      return List.of();
    }
    List<String> elements = new ArrayList<>();
    for (String line : all(name)) {
      boolean quoted = false;
      int start = 0;
      for (int i = 0; i <= line.length(); i++) {
        if (i == line.length() || (line.charAt(i) == ',' && !quoted)) {
          String element = line.substring(start, i).trim();
          if (!element.isEmpty()) {
            elements.add(element);
          }
          start = i + 1;
        } else if (line.charAt(i) == '"') {
          quoted = !quoted;
        } else if (quoted && line.charAt(i) == '\\' && i + 1 < line.length()) {
          i++;
        }
      }
    }
    return Collections.unmodifiableList(elements);
  }

  /** Whether a line has this name. */
  public boolean contains(String name) {
    return indexOf(name, 0) >= 0;
  }

  /** Returns the number of lines. */
  public int size() {
    return lines.length / 2;
  }

  /** Returns the name of a line, counted from 0. */
  public String name(int line) {
    return lines[2 * line];
  }

  /** Returns the value of a line, counted from 0. */
  public String value(int line) {
    return lines[2 * line + 1];
  }

  /** Returns these headers with one line in place of all of that name. */
  public Headers with(String name, String value) {
    return without(name).withAdded(name, value);
  }

  /** Returns these headers with one more line. */
  public Headers withAdded(String name, String value) {
    check(name, value);
    String[] more = Arrays.copyOf(lines, lines.length + 2);
    more[lines.length] = name;
    more[lines.length + 1] = value;
    return new Headers(more);
  }

  /** Returns these headers with no line of that name. */
  public Headers without(String name) {
    if (!contains(name)) {
      return this;
    }
    String[] kept = new String[lines.length];
    int length = 0;
    for (int i = 0; i < lines.length; i += 2) {
      if (!Ascii.equalsIgnoreCase(lines[i], name)) {
        kept[length++] = lines[i];
        kept[length++] = lines[i + 1];
      }
    }
    return new Headers(Arrays.copyOf(kept, length));
  }

  private int indexOf(String name, int start) {
    for (int i = start; i < lines.length; i += 2) {
      if (Ascii.equalsIgnoreCase(lines[i], name)) {
        return i;
      }
    }
    return -1;
  }

  private static void check(String name, String value) {
    if (!Ascii.isToken(name)) {
      throw new IllegalArgumentException("not a header name: " + Quoting.brief(name));
    }
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if ((c < ' ' && c != '\t') || c == 0x7F || c > 0xFF) {
        // The value may be a secret, so the message shows only the one character.
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT, "header %s cannot hold U+%04X (index %d)", name, (int) c, i));
      }
    }
  }

  /** Whether the other has the same lines in the same order, whatever the case of the names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Headers that && Arrays.equals(folded(), that.folded());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(folded());
  }

  private String[] folded() {
    String[] folded = lines.clone();
    for (int i = 0; i < folded.length; i += 2) {
      folded[i] = folded[i].toLowerCase(Locale.ROOT);
    }
    return folded;
  }

  /** Lists the names. Values are left out, since they may be secrets. */
  @Override
  public String toString() {
    StringJoiner names = new StringJoiner(", ", "Headers[", "]");
    for (int i = 0; i < lines.length; i += 2) {
      names.add(lines[i]);
    }
    return names.toString();
  }
}
