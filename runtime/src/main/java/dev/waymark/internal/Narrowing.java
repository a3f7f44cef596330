package dev.waymark.internal;

/** A codec that may refuse a value after it has read it, as bounds and wrappers do. */
public interface Narrowing {
  /** Whether the text is a value of the underlying type, be it valid or not. */
  boolean canRead(String text);
}
