package dev.waymark.http;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Percent;

/** Writes {@code Content-Disposition} as RFC 6266 advises. */
final class Disposition {
  private static final boolean[] EXTENDED = Ascii.alphanumericAnd("!#$&+-.^_`|~");

  private Disposition() {}

  static String attachment(String fileName) {
    StringBuilder full = new StringBuilder();
    StringBuilder plain = new StringBuilder();
    for (int c : fileName.codePoints().toArray()) {
      boolean unfit = c == '/' || c == '\\' || isInvisible(c);
      full.appendCodePoint(unfit ? '_' : c);
      // Clients disagree on a quote and on a percent sign in the plain form.
      plain.append(unfit || c > '~' || c == '"' || c == '%' ? '_' : (char) c);
    }
    if (fileName.isBlank()) {
      return "attachment";
    }
    String header = "attachment; filename=\"" + plain + '"';
    return plain.compareTo(full) == 0
        ? header
        : header + "; filename*=UTF-8''" + Percent.encode(full.toString(), EXTENDED);
  }

  /** Controls, halves of a pair, and the marks of direction that can disguise an extension. */
  private static boolean isInvisible(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
