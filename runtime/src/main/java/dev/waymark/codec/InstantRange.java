package dev.waymark.codec;

import java.time.Instant;
import java.util.Optional;

/**
 * The time from one instant to another, both included. Either end may be open. Its text is {@code
 * 2024-01-01T10:00:00Z..2024-01-01T12:00:00Z}, {@code 2024-01-01T10:00:00Z..} or {@code
 * ..2024-01-01T12:00:00Z}.
 *
 * @param start the first instant, if there is one
 * @param end the last instant, if there is one
 */
public record InstantRange(Optional<Instant> start, Optional<Instant> end) {
  /** Refuses a range that ends before it starts. */
  public InstantRange {
    if (isAfter(start, end)) {
      throw new IllegalArgumentException("the range ends before it starts");
    }
  }

  /** Returns the time from {@code start} to {@code end}. */
  public static InstantRange of(Instant start, Instant end) {
    return new InstantRange(Optional.of(start), Optional.of(end));
  }

  /** Returns {@code start} and all later time. */
  public static InstantRange startingAt(Instant start) {
    return new InstantRange(Optional.of(start), Optional.empty());
  }

  /** Returns {@code end} and all earlier time. */
  public static InstantRange endingAt(Instant end) {
    return new InstantRange(Optional.empty(), Optional.of(end));
  }

  /**
   * Reads a range whose ends are as {@link TimeCodecs#INSTANT} reads them: with any offset, and
   * with optional seconds. One instant alone is both ends.
   *
   * @throws IllegalArgumentException if the text is none
   */
  public static InstantRange parse(String text) {
    int dots = text.indexOf("..");
    if (dots < 0) {
      Instant only = TimeCodecs.INSTANT.parse(text);
      return of(only, only);
    }
    return new InstantRange(instant(text.substring(0, dots)), instant(text.substring(dots + 2)));
  }

  private static Optional<Instant> instant(String text) {
    return text.isBlank() ? Optional.empty() : Optional.of(TimeCodecs.INSTANT.parse(text));
  }

  /** Whether the instant is in this range. */
  public boolean contains(Instant instant) {
    return overlaps(of(instant, instant));
  }

  /** Whether some instant is in both ranges, if only the end of one and the start of the other. */
  public boolean overlaps(InstantRange other) {
    return !isAfter(start, other.end) && !isAfter(other.start, end);
  }

  static boolean isAfter(Optional<Instant> start, Optional<Instant> end) {
    return start.orElse(Instant.MIN).isAfter(end.orElse(Instant.MAX));
  }

  /** Returns the text that {@link #parse} reads, in UTC. */
  @Override
  public String toString() {
    return text(start) + ".." + text(end);
  }

  private static String text(Optional<Instant> end) {
    return end.isPresent() ? end.get().toString() : "";
  }
}
