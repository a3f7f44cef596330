package dev.waymark.uri;

import dev.waymark.internal.Ascii;
import java.util.ArrayList;
import java.util.List;

/** The character classes of RFC 3986 and RFC 3987, one bit each, and the scanning of them. */
final class Chars {
  static final int SCHEME = 1;
  static final int UNRESERVED = 1 << 1;
  static final int REG_NAME = 1 << 2;
  static final int USER_INFO = 1 << 3;
  static final int SEGMENT_NO_COLON = 1 << 4;
  static final int SEGMENT = 1 << 5;
  static final int PATH = 1 << 6;
  static final int QUERY = 1 << 7;
  static final int DIGIT = 1 << 8;
  static final int HEX = 1 << 9;
  static final int DNS_LABEL = 1 << 10;
  static final int REG_NAME_OR_SLASH = 1 << 11;

  static final String SUB_DELIMITERS = "!$&'()*+,;=";

  // With 256 entries the JIT compiler needs no range check for a Latin-1 string.
  private static final short[] CLASSES = new short[256];

  static {
    String digits = "0123456789";
    String alphanumeric = digits + "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    String regName = alphanumeric + "-._~" + SUB_DELIMITERS;
    define(SCHEME, alphanumeric + "+-.");
    define(UNRESERVED, alphanumeric + "-._~");
    define(REG_NAME, regName);
    define(REG_NAME_OR_SLASH, regName + "/");
    define(USER_INFO, regName + ":");
    define(SEGMENT_NO_COLON, regName + "@");
    define(SEGMENT, regName + ":@");
    define(PATH, regName + ":@/");
    define(QUERY, regName + ":@/?");
    define(DIGIT, digits);
    define(HEX, digits + "ABCDEFabcdef");
    define(DNS_LABEL, alphanumeric + "-");
  }

  private Chars() {}

  private static void define(int bit, String members) {
    for (int i = 0; i < members.length(); i++) {
      CLASSES[members.charAt(i)] |= (short) bit;
    }
  }

  static boolean is(int c, int charClass) {
    return c < 256 && (CLASSES[c] & charClass) != 0;
  }

  /** Returns the first index from {@code start} on whose character is not in one class. */
  static int skip(String text, int start, int charClass) {
    // Four at a step, with one branch. The last character stands in for those past the end.
    int last = text.length() - 1;
    for (int i = start; i <= last; i += 4) {
      int one = classesAt(text, i) & charClass;
      int two = one & classesAt(text, Math.min(i + 1, last));
      int three = two & classesAt(text, Math.min(i + 2, last));
      if ((three & classesAt(text, Math.min(i + 3, last))) == 0) {
        return i + ((one + two + three) >> Integer.numberOfTrailingZeros(charClass));
      }
    }
    return text.length();
  }

  private static int classesAt(String text, int index) {
    char c = text.charAt(index);
    return c < 256 ? CLASSES[c] : 0;
  }

  /** As {@link #skip}, but passes over well-formed escapes too. */
  static int skipEncoded(String text, int start, int charClass) {
    int i = skip(text, start, charClass);
    while (escapeAt(text, i) >= 0) {
      i = skip(text, i + 3, charClass);
    }
    return i;
  }

  static boolean isEncoded(String text, int charClass) {
    return skipEncoded(text, 0, charClass) == text.length();
  }

  /** Returns the first index from {@code start} on that holds one of the stops, or the length. */
  static int find(String text, int start, String stops) {
    int i = start;
    while (i < text.length() && stops.indexOf(text.charAt(i)) < 0) {
      i++;
    }
    return i;
  }

  static boolean has(String text, int index, char c) {
    return index < text.length() && text.charAt(index) == c;
  }

  /** Returns the byte that a {@code %XX} at the index stands for, or a negative number. */
  static int escapeAt(String text, int index) {
    if (index >= text.length() - 2 || text.charAt(index) != '%') {
      return -1;
    }
    return (Ascii.hexValue(text.charAt(index + 1)) << 4) | Ascii.hexValue(text.charAt(index + 2));
  }

  static void appendEscape(StringBuilder out, int octet) {
    String hex = "0123456789ABCDEF";
    out.append('%').append(hex.charAt((octet >> 4) & 15)).append(hex.charAt(octet & 15));
  }

  /** Splits at every separator and keeps empty parts, in a list that the caller may change. */
  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      parts.add(text.substring(start, end));
      start = end + 1;
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** Whether an IRI may hold a code point beyond ASCII: RFC 3987, sections 2.2 and 4.1. */
  static boolean isInternational(int c, boolean inQuery) {
    if (c > 0xFFFF) {
      return (c & 0xFFFF) <= 0xFFFD && (c < 0xE0000 || (c >= 0xE1000 && (c < 0xF0000 || inQuery)));
    }
    boolean setsDirection = c == 0x200E || c == 0x200F || (c >= 0x202A && c <= 0x202E);
    return (c >= 0xA0 && c <= 0xD7FF && !setsDirection)
        || (c >= 0xE000 && c <= 0xF8FF && inQuery)
        || (c >= 0xF900 && c <= 0xFDCF)
        || (c >= 0xFDF0 && c <= 0xFFEF);
  }
}
