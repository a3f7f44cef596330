package dev.waymark.whatwg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Percent-encoding as browsers do it: in UTF-8, with U+FFFD for what is malformed. */
final class Percent {
  private static final char REPLACEMENT = 0xFFFD;
  private static final String HEX = "0123456789ABCDEF";

  private Percent() {}

  /** Returns the code point, or U+FFFD if it is a lone surrogate. */
  static int scalar(int codePoint) {
    return Character.getType(codePoint) == Character.SURROGATE ? REPLACEMENT : codePoint;
  }

  static void encode(int codePoint, StringBuilder out) {
    for (byte octet : Character.toString(scalar(codePoint)).getBytes(UTF_8)) {
      out.append('%').append(HEX.charAt((octet >> 4) & 15)).append(HEX.charAt(octet & 15));
    }
  }

  /** Decodes each escape. A percent sign that starts none stays. */
  static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    CharBuffer out = CharBuffer.allocate(text.length());
    ByteBuffer run = ByteBuffer.allocate(text.length() / 3);
    CharsetDecoder decoder = UTF_8.newDecoder();
    for (int i = 0; i < text.length(); ) {
      for (; escapeAt(text, i) >= 0; i += 3) {
        run.put((byte) escapeAt(text, i));
      }
      decodeRun(decoder, run.flip(), out);
      run.clear();
      if (i < text.length()) {
        out.put(text.charAt(i++));
      }
    }
    return out.flip().toString();
  }

  private static void decodeRun(CharsetDecoder decoder, ByteBuffer bytes, CharBuffer out) {
    while (bytes.hasRemaining()) {
      CoderResult result = decoder.decode(bytes, out, true);
      if (result.isError()) {
        int at = bytes.position();
        // The JDK takes an encoded surrogate for one fault, and browsers each of its bytes.
        boolean surrogate =
            result.length() > 1 && bytes.get(at) == (byte) 0xED && bytes.get(at + 1) >= (byte) 0xA0;
        bytes.position(at + (surrogate ? 1 : result.length()));
        out.put(REPLACEMENT);
      }
    }
  }

  /** Returns the byte that a {@code %XX} at the index stands for, or a negative number. */
  static int escapeAt(String text, int index) {
    return index + 2 < text.length() && text.charAt(index) == '%'
        ? (CharSets.digit(text.charAt(index + 1), 16) << 4)
            | CharSets.digit(text.charAt(index + 2), 16)
        : -1;
  }
}
