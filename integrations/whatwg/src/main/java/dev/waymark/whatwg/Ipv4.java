package dev.waymark.whatwg;

import static dev.waymark.whatwg.UrlParser.invalid;

import dev.waymark.uri.Host;
import java.nio.ByteBuffer;

/** IPv4 addresses as browsers read them: one to four numbers, in decimal, octal or hexadecimal. */
final class Ipv4 {
  private static final long TOO_LARGE = 1L << 32;

  private Ipv4() {}

  /** Whether a lower-case domain ends in a number, and so must be an address. */
  static boolean isMeant(String text, int start, int end) {
    int stop = withoutFinalDot(text, start, end);
    int label = stop;
    boolean decimal = true;
    while (label > start && text.charAt(label - 1) != '.') {
      decimal &= CharSets.isDigit(text.charAt(--label));
    }
    return label < stop && (decimal || number(text, label, stop) >= 0);
  }

  /** Returns a lower-case address in dotted decimal form. */
  static String normalize(String text) {
    int end = withoutFinalDot(text, 0, text.length());
    long address = 0;
    int bitsLeft = 32;
    for (int start = 0; start <= end; ) {
      int dot = text.indexOf('.', start);
      int stop = dot < 0 ? end : dot;
      if (bitsLeft == 0) {
        throw notAnAddress("it has more than four parts");
      }
      long number = number(text, start, stop);
      if (number < 0) {
        throw notAnAddress("a part is no decimal, octal or hexadecimal number");
      }
      // The last number fills all the bytes that are left.
      int bits = stop == end ? bitsLeft : 8;
      if (number >= 1L << bits) {
        throw notAnAddress("a part is too large");
      }
      address = (address << bits) | number;
      bitsLeft -= bits;
      start = stop + 1;
    }
    return Host.of(ByteBuffer.allocate(4).putInt((int) address).array()).toString();
  }

  private static int withoutFinalDot(String text, int start, int end) {
    return end > start && text.charAt(end - 1) == '.' ? end - 1 : end;
  }

  /** Returns the number, capped at {@link #TOO_LARGE}, or -1 if the range holds none. */
  private static long number(String text, int start, int end) {
    if (start == end) {
      return -1;
    }
    boolean prefixed = end - start > 1 && text.charAt(start) == '0';
    int radix = !prefixed ? 10 : text.charAt(start + 1) == 'x' ? 16 : 8;
    long value = 0;
    for (int i = radix == 16 ? start + 2 : start; i < end; i++) {
      int digit = CharSets.digit(text.charAt(i), radix);
      if (digit < 0) {
        return -1;
      }
      value = Math.min(value * radix + digit, TOO_LARGE);
    }
    return value;
  }

  private static IllegalArgumentException notAnAddress(String reason) {
    return invalid("the host ends in a number, but is no IPv4 address: " + reason);
  }
}
