package dev.waymark.uri;

import dev.waymark.internal.Ascii;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** IP addresses to and from the text that RFC 3986 and RFC 5952 give them. */
final class IpText {
  private IpText() {}

  /** Reads four decimal numbers without leading zeros, or returns null. */
  static byte @Nullable [] parseV4(String text, int start, int end) {
    byte[] bytes = new byte[4];
    int i = start;
    for (int n = 0; n < 4; n++) {
      int stop = Math.min(end, Chars.skip(text, i, Chars.DIGIT));
      int digits = stop - i;
      if (digits < 1 || digits > 3 || (digits > 1 && text.charAt(i) == '0')) {
        return null;
      }
      int value = Integer.parseInt(text, i, stop, 10);
      if (value > 255 || (n == 3 ? stop != end : !Chars.has(text, stop, '.'))) {
        return null;
      }
      bytes[n] = (byte) value;
      i = stop + 1;
    }
    return bytes;
  }

  /** Reads an address without its brackets. At {@code end} is a bracket or the end of the text. */
  static byte[] parseV6(String text, int start, int end) {
    byte[] bytes = new byte[16];
    int size = 0;
    int gap = text.startsWith("::", start) ? 0 : -1;
    int i = gap == 0 ? start + 2 : start;
    while (i < end) {
      int stop = Chars.skip(text, i, Chars.HEX);
      boolean dotted = Chars.has(text, stop, '.');
      if (size + (dotted ? 4 : 2) > (gap < 0 ? 16 : 14)) {
        throw invalid(i, "has too many groups");
      }
      if (dotted) {
        byte[] tail = parseV4(text, i, end);
        if (tail == null) {
          throw invalid(i, "ends in an invalid IPv4 address");
        }
        System.arraycopy(tail, 0, bytes, size, 4);
        size += 4;
        break;
      }
      if (stop == i || stop - i > 4) {
        throw invalid(Math.min(stop, i + 4), "needs groups of one to four hexadecimal digits");
      }
      int group = Integer.parseInt(text, i, stop, 16);
      bytes[size++] = (byte) (group >> 8);
      bytes[size++] = (byte) group;
      i = stop + 1;
      if (text.startsWith("::", stop)) {
        if (gap >= 0 || size == 16) {
          throw invalid(stop, "has one \"::\" too many");
        }
        gap = size;
        i++;
      } else if (stop < end && (text.charAt(stop) != ':' || i == end)) {
        throw invalid(stop, "is groups of hexadecimal digits with colons between them");
      }
    }
    if (gap >= 0) {
      System.arraycopy(bytes, gap, bytes, 16 - size + gap, size - gap);
      Arrays.fill(bytes, gap, 16 - size + gap, (byte) 0);
    } else if (size < 16) {
      throw invalid(end, "needs eight groups, or a \"::\"");
    }
    return bytes;
  }

  private static UriSyntaxException invalid(int index, String problem) {
    return new UriSyntaxException(UriComponent.HOST, index, "the IPv6 address " + problem);
  }

  static boolean isFuture(String text) {
    int dot = Chars.skip(text, 1, Chars.HEX);
    return Ascii.matchesAt(text, 0, "v")
        && dot > 1
        && Chars.has(text, dot, '.')
        && dot + 1 < text.length()
        && Chars.skip(text, dot + 1, Chars.USER_INFO) == text.length();
  }

  /** Writes the last four bytes in dotted form. */
  static String formatV4(byte[] bytes) {
    StringJoiner out = new StringJoiner(".");
    for (int i = bytes.length - 4; i < bytes.length; i++) {
      out.add(Integer.toString(bytes[i] & 255));
    }
    return out.toString();
  }

  static String formatV6(byte[] bytes) {
    int gap = -1;
    int gapLength = 1;
    int zeros = 0;
    for (int n = 0; n < 8; n++) {
      zeros = group(bytes, n) == 0 ? zeros + 1 : 0;
      if (zeros > gapLength) {
        gapLength = zeros;
        gap = n + 1 - zeros;
      }
    }
    if (gap == 0 && gapLength == 5 && group(bytes, 5) == 0xFFFF) {
      return "::ffff:" + formatV4(bytes);
    }
    return gap < 0
        ? groups(bytes, 0, 8)
        : groups(bytes, 0, gap) + "::" + groups(bytes, gap + gapLength, 8);
  }

  private static String groups(byte[] bytes, int from, int to) {
    StringJoiner out = new StringJoiner(":");
    for (int n = from; n < to; n++) {
      out.add(Integer.toHexString(group(bytes, n)));
    }
    return out.toString();
  }

  private static int group(byte[] bytes, int n) {
    return ((bytes[2 * n] & 255) << 8) | (bytes[2 * n + 1] & 255);
  }
}
