package dev.waymark.internal.binding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.codec.EnumCodec;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Percent;
import dev.waymark.internal.WholeNumbers;
import org.jspecify.annotations.Nullable;

/**
 * A pair with one value, as links spell it. Reading it finds its end in the same pass, and copies
 * no text but a string's. Whatever it does not know at first sight is left to the general way.
 */
final class UsualPair {
  /** Past this many constants, cutting the text out and hashing it is quicker. */
  private static final int MAX_WORDS = 12;

  /** This many digits cannot overflow. */
  private static final int MAX_DIGITS = 18;

  /** The encoded key and the equals sign. */
  final byte[] start;

  /** Another pair whose key starts alike. */
  final @Nullable UsualPair next;

  private final int leaf;
  private final boolean isString;
  private final @Nullable WholeNumbers numbers;
  private final Object[] constants;
  private final byte[][] words;

  UsualPair(String start, int leaf, Codec<Object> codec, @Nullable UsualPair next) {
    this.start = start.getBytes(ISO_8859_1);
    this.leaf = leaf;
    this.next = next;
    Codec<?> kind = codec;
    isString = kind == Codecs.STRING;
    numbers = kind instanceof WholeNumbers whole ? whole : null;
    if (kind instanceof EnumCodec<?> names && names.constants().size() <= MAX_WORDS) {
      constants = names.constants().toArray();
    } else {
      constants = kind == Codecs.BOOLEAN ? new Object[] {true, false} : new Object[0];
    }
    words = new byte[constants.length][];
    for (int i = 0; i < words.length; i++) {
      words[i] =
          Percent.encode(codec.format(constants[i]), Percent.QUERY_VALUE).getBytes(ISO_8859_1);
    }
  }

  /**
   * Gives the value that starts at {@code from} to the reading, and returns its end; or else -1.
   */
  int read(String query, int from, Reading reading) {
    if (isString) {
      return string(query, from, reading);
    }
    if (numbers != null) {
      return number(query, from, numbers, reading);
    }
    for (int i = 0; i < words.length; i++) {
      if (Ascii.standsAt(query, from, words[i]) && endsAt(query, from + words[i].length)) {
        return offer(constants[i], from + words[i].length, reading);
      }
    }
    return -1;
  }

  private int string(String query, int from, Reading reading) {
    boolean plain = true;
    int end = from;
    for (; end < query.length(); end++) {
      char c = query.charAt(end);
      if (c <= '+') {
        if (c == '&') {
          break;
        }
        plain &= c != '%' && c != '+';
      }
    }
    return offer(
        plain ? query.substring(from, end) : Percent.decode(query, from, end, true), end, reading);
  }

  private int number(String query, int from, WholeNumbers codec, Reading reading) {
    long value = 0;
    int end = from;
    while (!endsAt(query, end)) {
      char c = query.charAt(end++);
      if (!Ascii.isDigit(c) || end - from > MAX_DIGITS) {
        return -1;
      }
      value = value * 10 + (c - '0');
    }
    return end == from ? -1 : offer(codec.boxIfValid(value), end, reading);
  }

  private int offer(@Nullable Object value, int end, Reading reading) {
    return value != null && reading.offer(leaf, value) ? end : -1;
  }

  private static boolean endsAt(String query, int index) {
    return index == query.length() || query.charAt(index) == '&';
  }
}
