package dev.waymark.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.waymark.codec.Codec;
import dev.waymark.internal.Bytes;
import dev.waymark.internal.Percent;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The bytes of a link or a query as it is written, with the escaping of each value. */
public class UrlBuffer {
  /** Room for the most bytes that a character can take, and for a store of eight. */
  private static final int STEP = 20;

  /** What is added to a character to find its spelling in a path value. */
  private static final int PATH = 256;

  /**
   * By Latin-1 character, its bytes in a query value, with their number in the top byte; and then
   * the same for a path value. Writing those needs no test of the character.
   */
  private static final long[] SPELLINGS = new long[2 * PATH];

  static {
    for (int c = 0; c < PATH; c++) {
      long escaped =
          c < 0x80 ? escape(c) : escape(0xC0 | c >> 6) + (following(c) << 24) + (3L << 56);
      SPELLINGS[c] = Percent.QUERY_VALUE[c] ? c | 1L << 56 : escaped;
      SPELLINGS[PATH + c] = Percent.PATH_VALUE[c] ? c | 1L << 56 : escaped;
    }
  }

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
    buffer = new byte[capacity + 2 * STEP];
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
    if (value < 0 || value >= 100_000_000) {
      return append(Long.toString(value));
    }
    reserve(8);
    length = digits(buffer, length, value);
    return this;
  }

  // The loops are static, so that the JIT can inline the rest and keep the writer off the heap.
  protected final UrlBuffer text(String name, String value, boolean[] kept) {
    int table = kept == Percent.PATH_VALUE ? PATH : 0;
    int end = spell(buffer, length, name, value, table);
    if (end < 0) {
      reserve(Math.addExact(Math.multiplyExact(value.length(), 9), STEP));
      end = spell(buffer, length, name, value, table);
    }
    length = end;
    return this;
  }

  private void reserve(int more) {
    if (more > buffer.length - length) {
      buffer = Arrays.copyOf(buffer, Math.max(length + more, 2 * buffer.length));
    }
  }

  /**
   * Writes up to eight digits with no branch, by halving: two fours, four pairs, eight digits. Each
   * product and shift is a division, by 10,000, 100 and 10.
   */
  private static int digits(byte[] out, int start, long value) {
    long high = (value * 109_951_163) >>> 40;
    long fours = high | (value - high * 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x7F0000007FL;
    long pairs = hundreds | (fours - hundreds * 100) << 16;
    long tens = ((pairs * 103) >>> 10) & 0x000F000F000F000FL;
    long digits = tens | (pairs - tens * 10) << 8;
    int zeros = Bytes.place(digits | 1L << 56);
    Bytes.set(out, start, (digits | '0' * Bytes.EACH) >>> (8 * zeros));
    return start + 8 - zeros;
  }

  /** Returns the new length, or -1 if there is too little room. */
  private static int spell(byte[] out, int start, String name, String value, int table) {
    int at = start;
    int count = value.length();
    int i = 0;
    for (; i < count && at <= out.length - STEP; i++) {
      char c = value.charAt(i);
      if (c == 0 || c >= PATH) {
        break;
      }
      at = put(out, at, SPELLINGS[(table + c) & (2 * PATH - 1)]);
    }
    return i == count ? at : spellRest(out, at, name, value, i, table);
  }

  /** Goes on from the first NUL or character beyond Latin-1. */
  private static int spellRest(
      byte[] out, int start, String name, String value, int from, int table) {
    int at = start;
    for (int i = from; i < value.length(); i++) {
      int c = value.codePointAt(i);
      if (at > out.length - STEP) {
        return -1;
      } else if (c == 0 && table == PATH) {
        throw refused(name, "a path value cannot hold NUL", null);
      } else if (c < PATH) {
        at = put(out, at, SPELLINGS[table + c]);
        continue;
      } else if (c < 0x800) {
        at = put(out, at, escape(0xC0 | c >> 6));
      } else {
        if (c >= 0x10000) {
          at = put(out, put(out, at, escape(0xF0 | c >> 18)), following(c >> 12));
          i++;
        } else if (Character.isSurrogate((char) c)) {
          throw refused(name, "it has a lone surrogate at index " + i, null);
        } else {
          at = put(out, at, escape(0xE0 | c >> 12));
        }
        at = put(out, at, following(c >> 6));
      }
      at = put(out, at, following(c));
    }
    return at;
  }

  private static int put(byte[] out, int at, long spelling) {
    Bytes.set(out, at, spelling);
    return at + (int) (spelling >>> 56);
  }

  /** Returns the spelling of the UTF-8 byte that carries the last six of these bits. */
  private static long following(int bits) {
    return escape(0x80 | (bits & 0x3F));
  }

  private static long escape(int value) {
    return 3L << 56
        | '%'
        | "0123456789ABCDEF".charAt(value >> 4) << 8
        | "0123456789ABCDEF".charAt(value & 15) << 16;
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
