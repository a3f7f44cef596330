package dev.waymark.internal;

/** Locale-free tests and folding for the ASCII parts of URLs and headers. */
public final class Ascii {
  private static final boolean[] TOKEN = alphanumericAnd("!#$%&'*+-.^_`|~");

  private static final byte[] HEX_VALUES = new byte[128];

  static {
    for (int c = 0; c < HEX_VALUES.length; c++) {
      HEX_VALUES[c] = (byte) Character.digit(c, 16);
    }
  }

  private Ascii() {}

  /** Returns a table, indexed by any byte value, of the letters, the digits and {@code others}. */
  public static boolean[] alphanumericAnd(String others) {
    boolean[] table = new boolean[256];
    for (int c = 0; c < 128; c++) {
      table[c] = isDigit(c) || isLetter(c) || others.indexOf(c) >= 0;
    }
    return table;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** Returns the value of a hexadecimal digit, or -1. */
  public static int hexValue(int c) {
    return c < 0 || c >= HEX_VALUES.length ? -1 : HEX_VALUES[c];
  }

  public static char toLower(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c + 32) : c;
  }

  /** Whether {@code text} has {@code word} at {@code start}, whatever the case of its letters. */
  public static boolean matchesAt(String text, int start, String word) {
    if (text.length() - start < word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      char a = text.charAt(start + i);
      char b = word.charAt(i);
      if (a != b && toLower(a) != toLower(b)) {
        return false;
      }
    }
    return true;
  }

  public static boolean equalsIgnoreCase(String a, String b) {
    return a.length() == b.length() && matchesAt(a, 0, b);
  }

  /** Whether the text is an RFC 9110 token, as header and cookie names are. */
  public static boolean isToken(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 127 || !TOKEN[c]) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  public static String toLower(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = toLower(chars[i]);
    }
    return new String(chars);
  }
}
