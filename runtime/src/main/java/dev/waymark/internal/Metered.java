package dev.waymark.internal;

/** A request body's stream whose server bounds the memory that all buffered bodies take. */
public interface Metered {
  /** Says that this many bytes of the body are now held in all. It may wait, or refuse. */
  void hold(long bytes);
}
