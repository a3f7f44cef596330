package dev.waymark.codec;

import java.time.Instant;
import java.util.Optional;

/**
 * A range of time, as for a time filter in a URL. Both ends are included, and either may be open.
 *
 * <pre>{@code
 * InstantRange outage = InstantRange.parse("2024-01-01T10:00Z..2024-01-01T12:00Z");
 * outage.contains(Instant.parse("2024-01-01T11:00:00Z"));     // true
 * outage.overlaps(InstantRange.parse("2024-01-01T13:00Z..")); // false
 * }</pre>
 *
 * @param start the first instant, or empty if the range has no start
 * @param end the last instant, or empty if the range has no end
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
   * @throws IllegalArgumentException if the text is malformed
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

  /**
   * Whether some instant is in both ranges. Two ranges overlap even if one ends where the other
   * starts.
   */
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
