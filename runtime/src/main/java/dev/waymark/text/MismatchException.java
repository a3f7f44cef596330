package dev.waymark.text;

/**
 * Thrown when text does not match a {@link TextMatcher}. It has the furthest position that matching
 * reached, and what was expected there.
 */
public final class MismatchException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int index;
  private final String expected;

  MismatchException(int index, String expected) {
    super("expected " + expected + " at index " + index);
    this.index = index;
    this.expected = expected;
  }

  /** Returns the position of the first character that did not fit, counted from 0. */
  public int index() {
    return index;
  }

  /** Returns what would have fitted there, such as {@code "asc" or "desc"}. */
  public String expected() {
    return expected;
  }
}
