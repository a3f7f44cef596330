package dev.waymark.uri;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Reads IRIs and sloppy text by escaping what they may hold beyond RFC 3986. Whatever has no repair
 * is copied, for the strict parser to refuse: so there is one grammar, and no result is invalid.
 */
final class Repair {
  private final String text;
  private final boolean lenient;
  private final int authorityStart;
  private final int hostStart;
  private final int authorityEnd;
  private final int queryStart;
  private final int hash;

  private Repair(String text, boolean lenient) {
    this.text = text;
    this.lenient = lenient;
    int start = UriParser.schemeEnd(text) + 1;
    boolean hasAuthority = text.startsWith("//", start);
    authorityStart = hasAuthority ? start + 2 : 0;
    authorityEnd = hasAuthority ? Chars.find(text, authorityStart, "/?#") : 0;
    hostStart = Math.max(authorityStart, text.lastIndexOf('@', authorityEnd - 1) + 1);
    queryStart = Chars.find(text, 0, "?#");
    hash = Chars.find(text, queryStart, "#");
  }

  static Uri parseIri(String text) {
    return new Repair(text, false).parse(0);
  }

  static Uri parseLenient(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return new Repair(text.substring(start, end), true).parse(start);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  private Uri parse(int offset) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    write(out, Integer.MAX_VALUE);
    try {
      return UriParser.parse(out.toString());
    } catch (UriSyntaxException e) {
      throw e.at(offset + write(new StringBuilder(), e.index()));
    }
  }

  /**
   * Writes until the output has a character at {@code last}, and returns the index it came from.
   */
  private int write(StringBuilder out, int last) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (needsEscape(c, i)) {
        for (byte octet : Character.toString(c).getBytes(UTF_8)) {
          Chars.appendEscape(out, octet);
        }
      } else {
        out.appendCodePoint(c);
      }
      if (out.length() > last) {
        return i;
      }
      i += Character.charCount(c);
    }
    return text.length();
  }

  private boolean needsEscape(int c, int index) {
    if (!lenient || (index >= hostStart && index < authorityEnd)) {
      return Chars.isInternational(c, index > queryStart && index < hash);
    }
    if (index == hash
        || Chars.escapeAt(text, index) >= 0
        || Character.getType(c) == Character.SURROGATE) {
      return false;
    }
    if (index >= authorityStart && index < hostStart - 1) {
      // A browser ends the authority at a backslash, so it would see another host than we do.
      return c != '\\' && !Chars.is(c, Chars.USER_INFO);
    }
    return !Chars.is(c, Chars.QUERY);
  }
}
