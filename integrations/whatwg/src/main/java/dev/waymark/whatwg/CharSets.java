package dev.waymark.whatwg;

/** The sets of characters that the parser tells apart, one bit each. */
final class CharSets {
  static final int NONE = 0;

  // What is percent-encoded in each part of a URL. All of these hold whatever is not ASCII.
  static final int CONTROL = 1;
  static final int FRAGMENT = 1 << 1;
  static final int QUERY = 1 << 2;
  static final int SPECIAL_QUERY = 1 << 3;
  static final int PATH = 1 << 4;
  static final int USER_INFO = 1 << 5;

  static final int FORBIDDEN_IN_HOST = 1 << 6;
  static final int FORBIDDEN_IN_DOMAIN = 1 << 7;

  /** What a domain cannot keep as it stands. */
  static final int CHANGED_IN_DOMAIN = 1 << 8;

  static final int ENDS_SCHEME = 1 << 9;
  static final int ENDS_SEGMENT = 1 << 10;
  static final int ENDS_SPECIAL_SEGMENT = 1 << 11;
  static final int ENDS_PATH = 1 << 12;
  static final int ENDS_QUERY = 1 << 13;

  private static final int ESCAPED = CONTROL | FRAGMENT | QUERY | SPECIAL_QUERY | PATH | USER_INFO;

  // With 256 entries the JIT compiler needs no range check for a Latin-1 string.
  private static final short[] SETS = new short[256];

  static {
    for (char c = 0; c < SETS.length; c++) {
      if (c < ' ' || c > '~') {
        add(c, ESCAPED | CHANGED_IN_DOMAIN | FORBIDDEN_IN_DOMAIN);
      }
      if (c >= 'A' && c <= 'Z') {
        add(c, CHANGED_IN_DOMAIN);
      }
      if (!isLetter(c) && !isDigit(c) && "+-.".indexOf(c) < 0) {
        add(c, ENDS_SCHEME);
      }
    }
    add(" \"<>`", FRAGMENT);
    add(" \"#<>", QUERY | SPECIAL_QUERY | PATH | USER_INFO);
    add("'", SPECIAL_QUERY);
    add("?^`{}", PATH | USER_INFO);
    add("/:;=@[\\]|", USER_INFO);
    add("\0\t\n\r #/:<>?@[\\]^|", FORBIDDEN_IN_HOST | FORBIDDEN_IN_DOMAIN | CHANGED_IN_DOMAIN);
    add("%", FORBIDDEN_IN_DOMAIN | CHANGED_IN_DOMAIN);
    add("#", ENDS_QUERY);
    add("?#", ENDS_PATH);
    add("/?#", ENDS_SEGMENT);
    add("/\\?#", ENDS_SPECIAL_SEGMENT);
  }

  private CharSets() {}

  private static void add(String members, int sets) {
    for (int i = 0; i < members.length(); i++) {
      add(members.charAt(i), sets);
    }
  }

  private static void add(char member, int sets) {
    SETS[member] |= (short) sets;
  }

  /** Whether a character is in any of the sets. */
  static boolean has(int sets, char c) {
    return (SETS[c < 256 ? c : 255] & sets) != 0;
  }

  /** Returns the first index in a range whose character is in any of the sets, or {@code end}. */
  static int find(int sets, String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (has(sets, text.charAt(i))) {
        return i;
      }
    }
    return end;
  }

  static boolean isLetter(int c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns the value of an ASCII digit in a radix, or -1. */
  static int digit(char c, int radix) {
    return c < 128 ? Character.digit(c, radix) : -1;
  }
}
