package dev.waymark.uri;

import dev.waymark.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** An immutable RFC 3986 URI reference. */
@SuppressWarnings("exports")
public final class Uri implements UriReference {
  private static final boolean[] ALLOWED = Ascii.alphanumericAnd("-._~:@!$&'()*+,;=/?#[]%");

  private final String text;

  private Uri(String text) {
    this.text = text;
  }

  /**
   * Reads a URI reference.
   *
   * @throws IllegalArgumentException for a character that no URI may hold
   */
  public static Uri parse(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127 || !ALLOWED[text.charAt(i)]) {
        throw new IllegalArgumentException("illegal character at index " + i);
      }
    }
    return new Uri(text);
  }

  @Override
  public Uri toUri() {
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Uri that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
