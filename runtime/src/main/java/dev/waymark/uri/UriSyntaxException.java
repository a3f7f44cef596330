package dev.waymark.uri;

/**
 * Thrown for a malformed URI, or a malformed part of one. The message is safe to log: it never
 * quotes the text, and never shows a character that may belong to a password.
 */
public final class UriSyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final UriComponent component;
  private final int index;
  private final String reason;

  UriSyntaxException(UriComponent component, int index, String reason) {
    super("invalid " + component.label() + " at index " + index + ": " + reason);
    this.component = component;
    this.index = index;
    this.reason = reason;
  }

  /** Returns the component that holds the fault. */
  public UriComponent component() {
    return component;
  }

  /**
   * Returns the index of the offending {@code char} in the text that was being read, or the length
   * of the text if it ends too soon.
   */
  public int index() {
    return index;
  }

  /** Returns what is wrong, without the component and the index. */
  public String reason() {
    return reason;
  }

  /** Returns the same fault at an index of the text from which the parsed one was derived. */
  UriSyntaxException at(int otherIndex) {
    return new UriSyntaxException(component, otherIndex, reason);
  }
}
