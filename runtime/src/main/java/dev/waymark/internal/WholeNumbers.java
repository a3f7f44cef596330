package dev.waymark.internal;

import org.jspecify.annotations.Nullable;

/** A codec of whole numbers, which lets a scanner read plain digits for it. */
public interface WholeNumbers {
  /** Returns the number in the codec's own box, or null if it is out of range. */
  @Nullable Object boxIfValid(long value);
}
