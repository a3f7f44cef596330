package dev.waymark.internal.binding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.waymark.codec.Codec;
import dev.waymark.internal.Percent;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The bytes of a link or a query as it is written, with the escaping of each value. */
public class UrlBuffer {
  private static final byte[] HEX = "0123456789ABCDEF".getBytes(ISO_8859_1);
  private static final int MAX_DIGITS = 20;

  private byte[] buffer;
  int length;
  protected boolean inQuery;

  /** The encoded prefix of the nested state that is being written. */
  String prefix = "";

  /** If a form is being written, it takes each upload with its name. */
  @Nullable BiConsumer<String, Object> files;

  /** Whether a form is being filled to be edited, so that a value past its bounds is shown. */
  boolean editing;

  /** Starts with room for this many bytes, and grows if they do not suffice. */
  protected UrlBuffer(int capacity) {
    buffer = new byte[capacity];
  }

  /** Appends text that is escaped already. */
  @SuppressWarnings("deprecation") // The one way to copy ASCII text with no array in between.
  protected final UrlBuffer append(String encoded) {
    reserve(encoded.length());
    encoded.getBytes(0, encoded.length(), buffer, length);
    length += encoded.length();
    return this;
  }

  @Override
  @SuppressWarnings("deprecation") // The bytes are ASCII, and this constructor only copies them.
  public String toString() {
    return new String(buffer, 0, 0, length);
  }

  /** Appends the pairs of a field, which may be none. */
  protected final void field(FieldDefinition field, @Nullable Object value) {
    FieldWriting.write(field, value, this);
  }

  /** Appends the separator, an encoded key and the equals sign. */
  UrlBuffer key(String encoded) {
    if (length > 0) {
      put(inQuery ? '&' : '?');
    }
    inQuery = true;
    if (!prefix.isEmpty()) {
      append(prefix);
    }
    return append(encoded).put('=');
  }

  UrlBuffer put(char c) {
    reserve(1);
    buffer[length++] = (byte) c;
    return this;
  }

  protected final UrlBuffer number(long value) {
    int end =
        value >= 0 && value < 100_000 && buffer.length - length >= 5
            ? fewDigits(buffer, length, (int) value)
            : digits(buffer, length, value);
    if (end < 0) {
      reserve(MAX_DIGITS);
      end = digits(buffer, length, value);
    }
    length = end;
    return this;
  }

  // The loops are static, so that the JIT can inline the rest and keep the writer off the heap.
  protected final UrlBuffer text(String name, String value, boolean[] kept) {
    int end = escape(buffer, length, name, value, kept);
    if (end < 0) {
      reserve(Math.multiplyExact(value.length(), 9));
      end = escape(buffer, length, name, value, kept);
    }
    length = end;
    return this;
  }

  private void reserve(int more) {
    if (more > buffer.length - length) {
      buffer = Arrays.copyOf(buffer, Math.max(length + more, 2 * buffer.length));
    }
  }

  /** Most ids and pages are small, and need neither a counting loop nor a long division. */
  private static int fewDigits(byte[] out, int start, int value) {
    int end =
        start + (value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : value < 10_000 ? 4 : 5);
    int rest = value;
    int at = end;
    do {
      // This divides by ten, exactly for up to five digits.
      int tens = (int) ((rest * 104_858L) >>> 20);
      out[--at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    } while (rest != 0);
    return end;
  }

  /** Returns the new length, or -1 if there is too little room. */
  private static int digits(byte[] out, int start, long value) {
    // The negative form holds Long.MIN_VALUE too.
    long rest = value < 0 ? value : -value;
    int count = 1;
    for (long bound = -10; count < 19 && rest <= bound; bound *= 10) {
      count++;
    }
    int first = value < 0 ? start + 1 : start;
    if (first + count > out.length) {
      return -1;
    }
    out[start] = '-';
    for (int i = first + count - 1; i >= first; i--) {
      out[i] = (byte) ('0' - rest % 10);
      rest /= 10;
    }
    return first + count;
  }

  /** Returns the new length, or -1 if there is too little room. */
  private static int escape(byte[] out, int start, String name, String value, boolean[] kept) {
    int count = value.length();
    if (count > out.length - start) {
      return -1;
    }
    for (int i = 0; i < count; i++) {
      char c = value.charAt(i);
      if (c > 0xFF || !kept[c]) {
        return escapeFrom(out, start + i, name, value, i, kept);
      }
      out[start + i] = (byte) c;
    }
    return start + count;
  }

  private static int escapeFrom(
      byte[] out, int start, String name, String value, int from, boolean[] kept) {
    int at = start;
    for (int i = from; i < value.length(); ) {
      int c = value.codePointAt(i);
      i += Character.charCount(c);
      if (c < 0x80 && kept[c]) {
        if (at == out.length) {
          return -1;
        }
        out[at++] = (byte) c;
        continue;
      }
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        throw refused(name, "it has a lone surrogate at index " + (i - 1), null);
      }
      if (c == 0 && kept == Percent.PATH_VALUE) {
        throw refused(name, "a path value cannot hold NUL", null);
      }
      int following = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
      if (3 * (following + 1) > out.length - at) {
        return -1;
      }
      at = hex(out, at, following == 0 ? c : (0xFF80 >> following) | (c >> (6 * following)));
      while (following-- > 0) {
        at = hex(out, at, 0x80 | ((c >> (6 * following)) & 0x3F));
      }
    }
    return at;
  }

  private static int hex(byte[] out, int at, int value) {
    out[at] = '%';
    out[at + 1] = HEX[(value >> 4) & 15];
    out[at + 2] = HEX[value & 15];
    return at + 3;
  }

  protected static <T> String format(String name, @Nullable T value, Codec<T> codec) {
    try {
      return codec.format(requireNonNull(value, name));
    } catch (IllegalArgumentException e) {
      throw refused(name, String.valueOf(e.getMessage()), e);
    }
  }

  protected static IllegalArgumentException refused(
      String name, String reason, @Nullable Throwable cause) {
    return new IllegalArgumentException(
        "cannot write " + name.replace("%5B", "[").replace("%5D", "]") + ": " + reason, cause);
  }
}
