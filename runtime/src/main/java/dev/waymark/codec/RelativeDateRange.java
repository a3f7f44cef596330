package dev.waymark.codec;

import dev.waymark.text.Matchers;
import dev.waymark.text.TextMatcher;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;

/**
 * A range such as {@code now-15m..now}, for a dashboard link that always shows the latest data.
 *
 * <pre>{@code
 * Optional<InstantRange> recent =
 *     RelativeDateRange.parse("now-15m..now").resolveInstants(Clock.systemUTC());
 * }</pre>
 *
 * <p>Each end is a {@link RelativeDate}, and either may be open. The start rounds down and the end
 * rounds up, so {@code now/M..now/M} is the whole current month.
 *
 * @param start the start, or empty if the range has none
 * @param end the end, or empty if the range has none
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
    return resolveInstants(clock).map(range -> days(range, clock.getZone()));
  }

  private static DateRange days(InstantRange range, ZoneId zone) {
    Function<Instant, LocalDate> day = instant -> LocalDate.ofInstant(instant, zone);
    Optional<LocalDate> first = range.start().map(day);
    Optional<LocalDate> last = range.end().map(day);
    // Clocks that go back over midnight put the later instant on the earlier day.
    return first.isPresent() && last.isPresent() && first.get().isAfter(last.get())
        ? new DateRange(last, first)
        : new DateRange(first, last);
  }

  /** Returns the time that this range spans; empty if, by this clock, it ends before it starts. */
  public Optional<InstantRange> resolveInstants(Clock clock) {
    // Both ends must see one instant, even at midnight.
    Clock stopped = Clock.fixed(clock.instant(), clock.getZone());
    Optional<Instant> first = start.map(date -> date.start(stopped).toInstant());
    Optional<Instant> last = end.map(date -> date.end(stopped).toInstant());
    return InstantRange.isAfter(first, last)
        ? Optional.empty()
        : Optional.of(new InstantRange(first, last));
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return start.map(Object::toString).orElse("") + ".." + end.map(Object::toString).orElse("");
  }
}
