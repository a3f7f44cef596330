package dev.waymark.internal;

/** Quotes outside text, so that it stays one harmless value in a message, a log line or JSON. */
public final class Quoting {
  private static final int SHOWN = 100;

  private Quoting() {}

  /** Returns the start of the text as a JSON string. */
  public static String brief(String text) {
    return json(shorten(text, SHOWN));
  }

  /** Cuts text that is longer than {@code limit}, and marks the cut. */
  public static String shorten(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit;
    return text.substring(0, end) + "...";
  }

  /** Returns the text as a JSON string with no control character or line break in it. */
  public static String json(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (Character.isISOControl(c)
          || c == 0x2028
          || c == 0x2029
          || Character.getType(c) == Character.SURROGATE) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return out.append('"').toString();
  }
}
