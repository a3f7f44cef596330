package dev.waymark.codec;

import java.time.LocalDate;
import java.util.Optional;

/**
 * A range of days, as for a date filter in a URL. Both ends are included, and either may be open.
 *
 * <pre>{@code
 * DateRange quarter = DateRange.parse("2024-01-01..2024-03-31");
 * quarter.contains(LocalDate.of(2024, 3, 31));       // true
 * quarter.overlaps(DateRange.parse("2024-04-01..")); // false
 * }</pre>
 *
 * @param start the first day, or empty if the range has no start
 * @param end the last day, or empty if the range has no end
 */
public record DateRange(Optional<LocalDate> start, Optional<LocalDate> end) {
  /** Refuses a range that ends before it starts. */
  public DateRange {
    if (isAfter(start, end)) {
      throw new IllegalArgumentException("the range ends before it starts");
    }
  }

  /** Returns the days from {@code start} to {@code end}. */
  public static DateRange of(LocalDate start, LocalDate end) {
    return new DateRange(Optional.of(start), Optional.of(end));
  }

  /** Returns {@code start} and all later days. */
  public static DateRange startingOn(LocalDate start) {
    return new DateRange(Optional.of(start), Optional.empty());
  }

  /** Returns {@code end} and all earlier days. */
  public static DateRange endingOn(LocalDate end) {
    return new DateRange(Optional.empty(), Optional.of(end));
  }

  /**
   * Reads a range. One date alone is the range of that day.
   *
   * @throws IllegalArgumentException if the text is malformed
   */
  public static DateRange parse(String text) {
    int dots = text.indexOf("..");
    if (dots < 0) {
      LocalDate day = TimeCodecs.LOCAL_DATE.parse(text);
      return of(day, day);
    }
    return new DateRange(day(text.substring(0, dots)), day(text.substring(dots + 2)));
  }

  private static Optional<LocalDate> day(String text) {
    return text.isBlank() ? Optional.empty() : Optional.of(TimeCodecs.LOCAL_DATE.parse(text));
  }

  /** Whether the day is in this range. */
  public boolean contains(LocalDate day) {
    return overlaps(of(day, day));
  }

  /** Whether some day is in both ranges. */
  public boolean overlaps(DateRange other) {
    return !isAfter(start, other.end) && !isAfter(other.start, end);
  }

  private static boolean isAfter(Optional<LocalDate> start, Optional<LocalDate> end) {
    return start.orElse(LocalDate.MIN).isAfter(end.orElse(LocalDate.MAX));
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return start.map(LocalDate::toString).orElse("")
        + ".."
        + end.map(LocalDate::toString).orElse("");
  }
}
