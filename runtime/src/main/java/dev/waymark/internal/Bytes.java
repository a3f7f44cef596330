package dev.waymark.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Reads and writes the text of a URL eight bytes at a time, the first in the lowest bits of a long.
 * On varied input, a loop over single characters spends most of its time on the wrong guess of
 * where it ends; most parts of a URL take one step here.
 */
public final class Bytes {
  /** Times a byte, it is that byte eight times. */
  public static final long EACH = 0x0101010101010101L;

  /** The top bit of each byte, by which the tests below flag it. */
  private static final long FLAGS = 0x8080808080808080L;

  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  /**
   * Returns a byte for each character, {@code ?} beyond U+00FF, and zeros to make at least eight.
   */
  public static byte[] of(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    if (bytes.length != text.length()) {
      // A surrogate pair became one byte.
      bytes = new byte[text.length()];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (text.charAt(i) > 0xFF ? '?' : text.charAt(i));
      }
    }
    return bytes.length < 8 ? Arrays.copyOf(bytes, 8) : bytes;
  }

  /** Returns the eight bytes from an index, with zeros for those past the end. */
  public static long get(byte[] bytes, int index) {
    int last = bytes.length - 8;
    if (index <= last) {
      return (long) EIGHT.get(bytes, index);
    }
    return index < bytes.length ? (long) EIGHT.get(bytes, last) >>> (8 * (index - last)) : 0;
  }

  public static void set(byte[] bytes, int index, long eight) {
    EIGHT.set(bytes, index, eight);
  }

  /** Flags the first byte that is this ASCII character. Flags after the first mean nothing. */
  private static long flag(long eight, char c) {
    return flagBelow(eight ^ (c * EACH), (char) 1);
  }

  /** As {@link #flag}, for any character below this one. */
  private static long flagBelow(long eight, char c) {
    return (eight - c * EACH) & ~eight & FLAGS;
  }

  /** Returns the place of the first flag, or 8 if there is none. */
  public static int place(long flags) {
    return Long.numberOfTrailingZeros(flags) >>> 3;
  }

  /** Returns the index of the first separator, or of a character below a bound, or of the end. */
  public static int stop(byte[] bytes, int from, char separator, char bound) {
    for (int at = from; ; at += 8) {
      long eight = get(bytes, at);
      long flags = flag(eight, separator) | flagBelow(eight, bound);
      if (flags != 0) {
        return at + place(flags);
      }
    }
  }

  /** Returns the index of either character; the length of the text if it has neither. */
  public static int indexOf(byte[] bytes, int from, int length, char one, char other) {
    for (int at = from; at < length; at += 8) {
      long eight = get(bytes, at);
      long flags = flag(eight, one) | flag(eight, other);
      if (flags != 0) {
        return at + place(flags);
      }
    }
    return length;
  }

  /** Returns the number that one to eight digits spell, and -1 for any other text. */
  public static long digits(byte[] bytes, int start, int end) {
    int count = end - start;
    if (count < 1 || count > 8) {
      return -1;
    }
    // The shift drops what follows the digits, and puts zeros before them.
    long digits = (get(bytes, start) ^ '0' * EACH) << (8 * (8 - count));
    if ((((digits + (0x80 - 10) * EACH) | digits) & FLAGS) != 0) {
      return -1;
    }
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }

  /** Whether the bytes between two indexes have none in a range of ASCII, and none beyond ASCII. */
  public static boolean lack(byte[] bytes, int start, int end, char first, char last) {
    for (int at = start; ; at += 8) {
      long eight = get(bytes, at);
      long within = (eight + (0x80 - first) * EACH) & ~(eight + (0x7F - last) * EACH);
      int place = place((within | eight) & FLAGS);
      if (place < 8 || at + 8 >= end) {
        return at + place >= end;
      }
    }
  }
}
