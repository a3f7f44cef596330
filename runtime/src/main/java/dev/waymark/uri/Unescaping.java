package dev.waymark.uri;

import dev.waymark.internal.Percent;

/** Writes a whole URI with fewer escapes: as an IRI, or for people to read. */
final class Unescaping {
  private Unescaping() {}

  /** Decodes the visible characters beyond ASCII and, for display, those after the authority. */
  static String apply(Uri uri, boolean forDisplay) {
    String text = uri.toString();
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int lead = Chars.escapeAt(text, i);
      int end = i + 3 * (lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1);
      String decoded = lead < 0 || end > text.length() ? null : Percent.decode(text, i, end, false);
      if (decoded != null && isShown(decoded.codePointAt(0), uri, i, forDisplay)) {
        out.append(decoded);
        i = end;
      } else {
        out.append(text.charAt(i++));
      }
    }
    return out.toString();
  }

  private static boolean isShown(int c, Uri uri, int index, boolean forDisplay) {
    if (c < 128) {
      // A decoded "/" could make a user name or a path look like a host.
      return forDisplay
          && index >= uri.pathStart
          && !Character.isISOControl(c)
          && (index >= uri.pathEnd || "/\\:".indexOf(c) < 0);
    }
    return Chars.isInternational(c, index > uri.pathEnd && index < uri.queryEnd)
        && !Character.isSpaceChar(c)
        && Character.getType(c) != Character.FORMAT;
  }
}
