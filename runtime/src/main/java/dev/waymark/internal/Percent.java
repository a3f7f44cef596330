package dev.waymark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** UTF-8 percent-encoding as links and requests use it. */
public final class Percent {
  /** What a path value keeps. */
  public static final boolean[] PATH_VALUE = Ascii.alphanumericAnd("-._~:@");

  /** What a query key or value keeps. */
  public static final boolean[] QUERY_VALUE = Ascii.alphanumericAnd("-._~:@/");

  /** What RFC 3986 allows in a segment, and so what a template's literal text keeps. */
  public static final boolean[] SEGMENT = Ascii.alphanumericAnd("-._~:@!$&'()*+,;=");

  private static final boolean[] TARGET = Ascii.alphanumericAnd("-._~:@!$&'()*+,;=/?");
  private static final String HEX = "0123456789ABCDEF";

  private Percent() {}

  /**
   * Escapes all that {@code kept} does not list.
   *
   * @throws IllegalArgumentException for a lone surrogate
   */
  public static String encode(String text, boolean[] kept) {
    return encode(text, kept, false);
  }

  private static String encode(String text, boolean[] kept, boolean keepEscapes) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (c < 128 && (kept[c] || (keepEscapes && escapeAt(text, i, text.length()) >= 0))) {
        out.append((char) c);
      } else if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        throw new IllegalArgumentException("a lone surrogate has no UTF-8 form");
      } else {
        for (byte b : Character.toString(c).getBytes(UTF_8)) {
          out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
        }
      }
      i += Character.charCount(c);
    }
    return out.toString();
  }

  /** Makes a path and query, as a client sent them, valid without changing what they decode to. */
  public static String repair(String target) {
    return encode(target, TARGET, true);
  }

  /**
   * Decodes a part of {@code text}. A stray {@code %} is a literal, as it is in a browser.
   *
   * @return null if the escapes are not UTF-8
   */
  public static @Nullable String decode(String text, int start, int end, boolean plusIsSpace) {
    char[] out = new char[end - start];
    int plus = plusIsSpace ? '+' : ' ';
    int length = 0;
    int i = start;
    while (i < end) {
      int c = text.charAt(i);
      int escaped = c == '%' ? escapeAt(text, i, end) : -1;
      if (escaped < 0) {
        // This has no branch to guess.
        out[length++] = (char) (c - ((((c ^ plus) - 1) >> 31) & (plus - ' ')));
        i++;
      } else if (escaped < 0x80) {
        out[length++] = (char) escaped;
        i += 3;
      } else {
        int size = escaped >= 0xF0 ? 4 : escaped >= 0xE0 ? 3 : 2;
        int codePoint = codePointAt(text, i, end, escaped, size);
        if (codePoint < 0) {
          return null;
        }
        length += Character.toChars(codePoint, out, length);
        i += 3 * size;
      }
    }
    return new String(out, 0, length);
  }

  /** Returns the text that the bytes spell, or null if they are not UTF-8. */
  public static @Nullable String utf8(byte[] bytes) {
    // The strict decoder takes two more bytes of heap for each, so it only settles doubt.
    String text = new String(bytes, UTF_8);
    return text.indexOf(0xFFFD) < 0 ? text : text(bytes, UTF_8);
  }

  /** Returns the text that the bytes spell, or null if they are not of the charset. */
  public static @Nullable String text(byte[] bytes, Charset charset) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      // The decoders of CESU-8 and UTF-32 let a lone surrogate pass, which no link can hold.
      return UTF_8.newEncoder().canEncode(text) ? text : null;
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  private static int codePointAt(String text, int start, int end, int lead, int size) {
    if (lead < 0xC2 || lead > 0xF4) {
      return -1;
    }
    int codePoint = lead & (0xFF >> (size + 1));
    for (int n = 1; n < size; n++) {
      int next = escapeAt(text, start + 3 * n, end);
      if (next < 0x80 || next > 0xBF) {
        return -1;
      }
      codePoint = (codePoint << 6) | (next & 0x3F);
    }
    boolean overlong = codePoint < (size == 4 ? 0x10000 : size == 3 ? 0x800 : 0x80);
    boolean surrogate = codePoint >= 0xD800 && codePoint <= 0xDFFF;
    return overlong || surrogate || codePoint > Character.MAX_CODE_POINT ? -1 : codePoint;
  }

  /** Returns the byte that a {@code %XX} at {@code index} stands for, or a negative number. */
  public static int escapeAt(String text, int index, int end) {
    if (index + 2 >= end || text.charAt(index) != '%') {
      return -1;
    }
    return (Ascii.hexValue(text.charAt(index + 1)) << 4) | Ascii.hexValue(text.charAt(index + 2));
  }
}
