package dev.waymark.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of one run of a matcher: the position, the captures and the furthest mismatch. */
final class Cursor {
  final String text;
  final List<Map.Entry<String, String>> captures = new ArrayList<>();
  int position;
  int depth;

  private final Set<String> expected = new LinkedHashSet<>();
  private int furthest;
  private int muted;

  Cursor(String text) {
    this.text = text;
  }

  /** Notes that {@code what} would have fitted here, and returns the null that means mismatch. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  <T> @Nullable T fail(String what) {
    if (muted == 0 && position >= furthest) {
      if (position > furthest) {
        expected.clear();
        furthest = position;
      }
      expected.add(what);
    }
    return null;
  }

  /** Runs a matcher whose mismatches are not worth reporting. */
  <T> @Nullable T quietly(TextMatcher<T> matcher) {
    muted++;
    T value = matcher.run(this);
    muted--;
    return value;
  }

  void rewind(int position, int captureCount) {
    this.position = position;
    while (captures.size() > captureCount) {
      captures.remove(captures.size() - 1);
    }
  }

  MismatchException mismatch() {
    return new MismatchException(furthest, String.join(" or ", expected));
  }
}
