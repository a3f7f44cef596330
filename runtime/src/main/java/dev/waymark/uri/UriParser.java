package dev.waymark.uri;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import java.util.Locale;

/** The strict RFC 3986 parser. It finds the components' offsets and allocates only the result. */
final class UriParser {
  private UriParser() {}

  static Uri parse(String text) {
    int colon = schemeEnd(text);
    int start = colon + 1;
    if (Chars.has(text, start, '/') && Chars.has(text, start + 1, '/')) {
      // One scan checks the host and as much of the path as has the same characters.
      int checked = Chars.skip(text, start + 2, Chars.REG_NAME_OR_SLASH);
      int hostEnd = Math.min(checked, text.indexOf('/', start + 2) & Integer.MAX_VALUE);
      return endsAuthority(text, hostEnd)
          ? fromPath(text, colon, start + 2, hostEnd, hostEnd, checked)
          : fromFullAuthority(text, colon, start + 2);
    }
    if (colon < 0 && Chars.has(text, Chars.skipEncoded(text, 0, Chars.SEGMENT_NO_COLON), ':')) {
      throw invalidScheme(text);
    }
    return fromPath(text, colon, -1, -1, start, start);
  }

  /** Reads a URI that must have this scheme, and no authority. */
  static Uri parse(String text, String scheme) {
    Uri uri = parse(text);
    if (!Ascii.matchesAt(text, 0, scheme + ":")) {
      throw new UriSyntaxException(UriComponent.SCHEME, 0, "the scheme must be " + scheme);
    }
    if (uri.hasAuthority()) {
      throw new UriSyntaxException(
          UriComponent.HOST, uri.colon + 1, "no \"//\" may follow " + scheme + ":");
    }
    return uri;
  }

  /** Returns the index of the colon that ends the scheme, or -1 if the text starts with none. */
  static int schemeEnd(String text) {
    if (text.startsWith("https:")) {
      return "https".length();
    }
    int end = Chars.skip(text, 0, Chars.SCHEME);
    return Chars.has(text, end, ':') && Ascii.isLetter(text.charAt(0)) ? end : -1;
  }

  static boolean isScheme(String text) {
    return schemeEnd(text + ":") == text.length();
  }

  static UriSyntaxException invalidScheme(String text) {
    boolean startsWell = !text.isEmpty() && Ascii.isLetter(text.charAt(0));
    return new UriSyntaxException(
        UriComponent.SCHEME,
        startsWell ? Chars.skip(text, 0, Chars.SCHEME) : 0,
        "a scheme is a letter followed by letters, digits, \"+\", \"-\" or \".\"");
  }

  /** Goes on from an authority that is more than a plain name. */
  private static Uri fromFullAuthority(String text, int colon, int start) {
    int end = Chars.find(text, start, "/?#");
    int hostStart = Math.max(start, text.lastIndexOf('@', end - 1) + 1);
    if (hostStart > start) {
      int stop = Chars.skipEncoded(text, start, Chars.USER_INFO);
      if (stop < hostStart - 1) {
        boolean inPassword = Chars.find(text, start, ":") < stop;
        throw unexpected(text, stop, inPassword ? UriComponent.PASSWORD : UriComponent.USER);
      }
    }
    int hostEnd = hostEnd(text, hostStart);
    if (hostEnd < end) {
      if (text.charAt(hostEnd) != ':') {
        throw unexpected(text, hostEnd, UriComponent.HOST);
      }
      int stop = Chars.skip(text, hostEnd + 1, Chars.DIGIT);
      if (stop < end) {
        throw new UriSyntaxException(UriComponent.PORT, stop, "a port has only digits");
      }
    }
    return fromPath(text, colon, hostStart, hostEnd, end, end);
  }

  /** Returns the index after the longest host that begins at {@code start}. */
  static int hostEnd(String text, int start) {
    if (!Chars.has(text, start, '[')) {
      return Chars.skipEncoded(text, start, Chars.REG_NAME);
    }
    int close = Chars.find(text, start, "]/?#");
    if (!Chars.has(text, close, ']')) {
      throw new UriSyntaxException(UriComponent.HOST, close, "the \"[\" is never closed");
    }
    if (!IpText.isFuture(text.substring(start + 1, close))) {
      IpText.parseV6(text, start + 1, close);
    }
    return close + 1;
  }

  /** Goes on from the index up to which the path is checked. */
  private static Uri fromPath(
      String text, int colon, int hostStart, int hostEnd, int pathStart, int checked) {
    int pathEnd = Chars.skipEncoded(text, checked, Chars.PATH);
    int queryEnd =
        Chars.has(text, pathEnd, '?') ? Chars.skipEncoded(text, pathEnd + 1, Chars.QUERY) : pathEnd;
    if (queryEnd < text.length()) {
      if (text.charAt(queryEnd) != '#') {
        throw unexpected(
            text, queryEnd, queryEnd == pathEnd ? UriComponent.PATH : UriComponent.QUERY);
      }
      int end = Chars.skipEncoded(text, queryEnd + 1, Chars.QUERY);
      if (end < text.length()) {
        throw unexpected(text, end, UriComponent.FRAGMENT);
      }
    }
    return new Uri(text, colon, hostStart, hostEnd, pathStart, pathEnd, queryEnd);
  }

  private static boolean endsAuthority(String text, int index) {
    if (index == text.length()) {
      return true;
    }
    char c = text.charAt(index);
    return c == '/' || c == '?' || c == '#';
  }

  /** Returns the text if all of it is in the class or escaped. */
  static String checked(String text, int charClass, UriComponent component) {
    int stop = Chars.skipEncoded(text, 0, charClass);
    if (stop < text.length()) {
      throw unexpected(text, stop, component);
    }
    return text;
  }

  static UriSyntaxException unexpected(String text, int index, UriComponent component) {
    int c = text.codePointAt(index);
    String reason;
    // A raw "/", "?" or "#" in a password puts the rest of it into a later component.
    if (component == UriComponent.PASSWORD || text.indexOf('@', index + 1) >= 0) {
      reason = "this character is not allowed here unless it is percent-encoded";
    } else if (c == '%') {
      reason = "\"%\" must be followed by two hexadecimal digits; a percent sign is %25";
    } else if (c > 127) {
      reason = String.format(Locale.ROOT, "U+%04X is not allowed here", c);
    } else {
      reason = Quoting.json(Character.toString(c)) + " is not allowed here";
      if (component != UriComponent.HOST) {
        reason += String.format(Locale.ROOT, "; write %%%02X", c);
      }
    }
    return new UriSyntaxException(component, index, reason);
  }
}
