package dev.waymark.internal;

import org.jspecify.annotations.Nullable;

/**
 * A built-in codec that can read its usual spellings where they stand, with no copy of the text.
 */
public interface Shortcut {
  /** Returns what {@code parse} would for this part of the text, or null to leave it to that. */
  @Nullable Object parseAt(String text, int start, int end);
}
