package dev.waymark.codec;

import dev.waymark.text.Matchers;
import dev.waymark.text.TextMatcher;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;

/**
 * A range between two {@link RelativeDate}s, such as {@code now-1y/d..now}. The start rounds down
 * and the end rounds up, so {@code now/M..now/M} is this whole month. Either end may be open.
 *
 * @param start where it starts, if it does
 * @param end where it ends, if it does
 */
public record RelativeDateRange(Optional<RelativeDate> start, Optional<RelativeDate> end) {
  private static final TextMatcher<RelativeDateRange> GRAMMAR =
      RelativeDate.GRAMMAR
          .optional()
          .followedBy(Matchers.string(".."))
          .then(RelativeDate.GRAMMAR.optional(), RelativeDateRange::new)
          .or(RelativeDate.GRAMMAR.map(date -> of(date, date)));

  /** Returns the range between two dates. */
  public static RelativeDateRange of(RelativeDate start, RelativeDate end) {
    return new RelativeDateRange(Optional.of(start), Optional.of(end));
  }

  /**
   * Reads a range. One date alone is both ends.
   *
   * @throws IllegalArgumentException saying where it went wrong, and what was expected there
   */
  public static RelativeDateRange parse(String text) {
    return GRAMMAR.parse(text.strip());
  }

  /**
   * Returns the days that this range touches; empty if, by this clock, it ends before it starts.
   */
  public Optional<DateRange> resolve(Clock clock) {
    // Both ends must see one instant, even at midnight.
    Clock stopped = Clock.fixed(clock.instant(), clock.getZone());
    Optional<LocalDate> first = start.map(date -> date.start(stopped).toLocalDate());
    Optional<LocalDate> last = end.map(date -> date.end(stopped).toLocalDate());
    return first.isPresent() && last.isPresent() && first.get().isAfter(last.get())
        ? Optional.empty()
        : Optional.of(new DateRange(first, last));
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return start.map(Object::toString).orElse("") + ".." + end.map(Object::toString).orElse("");
  }
}
