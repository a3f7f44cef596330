package dev.waymark.whatwg;

import org.jspecify.annotations.Nullable;

/**
 * The text of a URL while it is written. Most URLs come out as they went in, so nothing is copied
 * until the two differ.
 */
final class Output {
  private final String input;

  /** Null while the output is the first {@link #shared} characters of the input. */
  private @Nullable StringBuilder own;

  private int shared;

  Output(String input) {
    this.input = input;
  }

  int length() {
    return own == null ? shared : own.length();
  }

  char charAt(int index) {
    return own == null ? input.charAt(index) : own.charAt(index);
  }

  void truncate(int length) {
    if (own == null) {
      shared = length;
    } else {
      own.setLength(length);
    }
  }

  void insert(int index, String text) {
    own().insert(index, text);
  }

  void append(char c) {
    if (own == null && shared < input.length() && input.charAt(shared) == c) {
      shared++;
    } else {
      own().append(c);
    }
  }

  void append(String text) {
    append(text, 0, text.length());
  }

  void append(String text, int start, int end) {
    if (own == null && input.regionMatches(shared, text, start, end - start)) {
      shared += end - start;
    } else {
      own().append(text, start, end);
    }
  }

  /** Appends a range of the input. */
  void copy(int start, int end) {
    if (own == null && start == shared) {
      shared = end;
    } else {
      own().append(input, start, end);
    }
  }

  /**
   * Appends a range of the input, as far as the first of {@code stops}, and percent-encodes what is
   * in {@code escaped}. Both are {@link CharSets}. Returns the index at which it stopped.
   */
  int copyEscaping(int start, int end, int escaped, int stops) {
    int from = start;
    while (true) {
      int next = CharSets.find(escaped | stops, input, from, end);
      copy(from, next);
      if (next == end || CharSets.has(stops, input.charAt(next))) {
        return next;
      }
      int codePoint = input.codePointAt(next);
      Percent.encode(codePoint, own());
      from = next + Character.charCount(codePoint);
    }
  }

  private StringBuilder own() {
    if (own == null) {
      own = new StringBuilder(input.length() + 16).append(input, 0, shared);
    }
    return own;
  }

  @Override
  public String toString() {
    return own == null ? input.substring(0, shared) : own.toString();
  }
}
