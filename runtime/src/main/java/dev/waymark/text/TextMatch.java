package dev.waymark.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The value that a matcher read, with the text of its named captures.
 *
 * @param <T> the type of the value
 */
public final class TextMatch<T> {
  private final T value;
  private final int end;
  private final List<Map.Entry<String, String>> captures;

  TextMatch(T value, int end, List<Map.Entry<String, String>> captures) {
    this.value = value;
    this.end = end;
    this.captures = captures;
  }

  /** Returns the value. */
  public T value() {
    return value;
  }

  /** Returns the index after the last character that was read. */
  public int end() {
    return end;
  }

  /** Returns the first text that was {@linkplain TextMatcher#capture captured} under a name. */
  public Optional<String> capture(String name) {
    return captures(name).stream().findFirst();
  }

  /** Returns each text that was captured under a name, in order. */
  public List<String> captures(String name) {
    List<String> texts = new ArrayList<>();
    for (Map.Entry<String, String> capture : captures) {
      if (capture.getKey().equals(name)) {
        texts.add(capture.getValue());
      }
    }
    return Collections.unmodifiableList(texts);
  }
}
