package dev.waymark.codec;

import dev.waymark.internal.Ascii;
import dev.waymark.text.Matchers;
import dev.waymark.text.TextMatcher;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A date or time such as {@code now-7d}, which stays relative when a link is shared. Resolve it
 * against a clock for each request.
 *
 * <pre>{@code
 * Clock clock = Clock.fixed(Instant.parse("2024-02-10T12:20:00Z"), ZoneOffset.UTC);
 * RelativeDate.parse("now-1h/h").start(clock); // 2024-02-10T11:00Z
 * }</pre>
 *
 * <p>The text starts with {@code now}, a day or an instant. Up to 16 steps follow, and apply from
 * left to right:
 *
 * <ul>
 *   <li>{@code -30s}, {@code -15m} and {@code +1h} move by up to 9999 seconds, minutes or hours of
 *       elapsed time.
 *   <li>{@code -7d}, {@code +2w}, {@code +1M} and {@code -1y} move by up to 9999 days, weeks,
 *       months or years. They keep the time of day.
 *   <li>{@code /h}, {@code /M} and the like round to that unit: down for {@link #start}, and up for
 *       {@link #end}. A week starts on Monday.
 * </ul>
 */
@SuppressWarnings("exports")
public final class RelativeDate {
  private static final int MAX_STEPS = 16;
  private static final int MAX_AMOUNT = 9999;
  private static final String LETTERS = "smhdwMy";
  private static final List<ChronoUnit> UNITS =
      List.of(
          ChronoUnit.SECONDS,
          ChronoUnit.MINUTES,
          ChronoUnit.HOURS,
          ChronoUnit.DAYS,
          ChronoUnit.WEEKS,
          ChronoUnit.MONTHS,
          ChronoUnit.YEARS);

  private record Step(boolean rounds, int amount, ChronoUnit unit) {}

  static final TextMatcher<RelativeDate> GRAMMAR = grammar();

  /** A {@code LocalDate}, an {@code Instant}, or null for now. */
  private final @Nullable Temporal base;

  private final List<Step> steps;

  private RelativeDate(@Nullable Temporal base, List<Step> steps) {
    this.base = base;
    this.steps = steps;
  }

  private static TextMatcher<RelativeDate> grammar() {
    TextMatcher<String> digit = Matchers.digit();
    // An unescaped plus arrives from a query as a space.
    TextMatcher<String> sign = Matchers.character(c -> c == '-' || c == '+' || c == ' ', "a sign");
    TextMatcher<?> pair = digit.repeated(2, 2);
    TextMatcher<?> colonPair = Matchers.character(':').then(pair);
    TextMatcher<?> fraction = Matchers.character('.').then(digit.repeated(1, 9));
    // An offset needs its colon, or it could not be told from a step.
    TextMatcher<?> zone =
        Matchers.anyOf("Zz")
            .or(sign.followedBy(pair).followedBy(colonPair))
            .describedAs("a zone such as Z or +02:00");
    TextMatcher<?> time =
        Matchers.character(c -> c == 'T' || c == 't' || c == ' ', "a time")
            .then(pair)
            .then(colonPair)
            .then(colonPair.then(fraction.optional()).optional())
            .then(zone);
    TextMatcher<RelativeDate> fixed =
        digit
            .repeated(4, 4)
            .then(Matchers.character('-').then(pair).repeated(2, 2))
            .describedAs("a date such as 2024-05-01")
            .then(time.optional())
            .text()
            .map(
                text ->
                    text.contains(":")
                        ? at(TimeCodecs.INSTANT.parse(text))
                        : of(TimeCodecs.LOCAL_DATE.parse(text)));
    TextMatcher<ChronoUnit> unit =
        Matchers.character(c -> LETTERS.indexOf(c) >= 0, "a unit (s, m, h, d, w, M or y)")
            .map(letter -> UNITS.get(LETTERS.indexOf(letter)));
    TextMatcher<Step> move =
        sign.then(digit.repeated(1, 4))
            .text()
            .then(unit, (amount, u) -> new Step(false, Integer.parseInt(amount.strip()), u));
    TextMatcher<Step> round = Matchers.character('/').then(unit).map(u -> new Step(true, 0, u));
    return Matchers.stringIgnoreCase("now")
        .as(now())
        .or(fixed)
        .then(
            move.or(round).repeated(0, MAX_STEPS), (from, all) -> new RelativeDate(from.base, all));
  }

  /** Returns {@code now}. */
  public static RelativeDate now() {
    return new RelativeDate(null, List.of());
  }

  /** Returns a fixed day of the years 0 to 9999. */
  public static RelativeDate of(LocalDate day) {
    if (day.getYear() < 0 || day.getYear() > 9999) {
      throw new IllegalArgumentException("the year must be from 0 to 9999: " + day);
    }
    return new RelativeDate(day, List.of());
  }

  /** Returns a fixed instant of the years 0 to 9999 in UTC. */
  public static RelativeDate at(Instant instant) {
    if (!Ascii.isDigit(instant.toString().charAt(0))) { // Any other year has a sign.
      throw new IllegalArgumentException("the year must be from 0 to 9999: " + instant);
    }
    return new RelativeDate(instant, List.of());
  }

  /**
   * Reads text such as {@code now-15m}, {@code now-1y/d} or {@code 2024-05-01T10:00Z+2h}.
   *
   * @throws IllegalArgumentException saying where it went wrong, and what was expected there
   */
  public static RelativeDate parse(String text) {
    return GRAMMAR.parse(text.strip());
  }

  /**
   * Returns this date moved by a unit from seconds to years; backwards if the amount is negative.
   */
  public RelativeDate plus(int amount, ChronoUnit unit) {
    return then(new Step(false, amount, unit));
  }

  /** Returns this date rounded to its second, minute, hour, day, week, month or year. */
  public RelativeDate roundedTo(ChronoUnit unit) {
    return then(new Step(true, 0, unit));
  }

  private RelativeDate then(Step step) {
    if (!UNITS.contains(step.unit)
        || Math.abs((long) step.amount) > MAX_AMOUNT
        || steps.size() == MAX_STEPS) {
      throw new IllegalArgumentException(
          "a relative date has up to 16 steps, each of up to 9999 seconds, minutes, hours, days,"
              + " weeks, months or years");
    }
    List<Step> all = new ArrayList<>(steps);
    all.add(step);
    return new RelativeDate(base, all);
  }

  /** Resolves this in the clock's zone, rounding to the first instant of each unit. */
  public ZonedDateTime start(Clock clock) {
    return resolve(clock, false);
  }

  /** Resolves this in the clock's zone, rounding to the last nanosecond of each unit. */
  public ZonedDateTime end(Clock clock) {
    return resolve(clock, true);
  }

  private ZonedDateTime resolve(Clock clock, boolean up) {
    ZoneId zone = clock.getZone();
    ZonedDateTime time =
        base instanceof LocalDate day
            ? round(day, ChronoUnit.DAYS, zone, up)
            : (base instanceof Instant instant ? instant : clock.instant()).atZone(zone);
    boolean endOfMonth = false;
    for (Step step : steps) {
      boolean monthly = step.unit == ChronoUnit.MONTHS || step.unit == ChronoUnit.YEARS;
      if (step.rounds) {
        time =
            step.unit.isTimeBased()
                ? roundTime(time, step.unit, up)
                : round(time.toLocalDate(), step.unit, zone, up);
        endOfMonth = up && monthly;
      } else {
        time = time.plus(step.amount, step.unit);
        // The month before the end of April ends on 31 March, not on the 30th.
        endOfMonth &= monthly;
        time = endOfMonth ? round(time.toLocalDate(), ChronoUnit.MONTHS, zone, true) : time;
      }
    }
    return time;
  }

  /**
   * Rounds at the offset in force, so an hour that the clocks repeat is two hours. Where the offset
   * changes in the middle of a unit, the unit ends there and the next begins.
   */
  private static ZonedDateTime roundTime(ZonedDateTime time, ChronoUnit unit, boolean up) {
    ZoneRules rules = time.getZone().getRules();
    Instant instant = time.toInstant();
    Instant edge = time.toOffsetDateTime().truncatedTo(unit).plus(up ? 1 : 0, unit).toInstant();
    ZoneOffsetTransition change =
        up ? rules.nextTransition(instant) : rules.previousTransition(instant.plusNanos(1));
    if (change != null && change.getInstant().isBefore(edge) == up) {
      edge = change.getInstant();
    }
    return edge.minusNanos(up ? 1 : 0).atZone(time.getZone());
  }

  private static ZonedDateTime round(LocalDate day, ChronoUnit unit, ZoneId zone, boolean up) {
    LocalDate first =
        unit == ChronoUnit.WEEKS
            ? day.with(DayOfWeek.MONDAY)
            : unit == ChronoUnit.MONTHS
                ? day.withDayOfMonth(1)
                : unit == ChronoUnit.YEARS ? day.withDayOfYear(1) : day;
    return up ? first.plus(1, unit).atStartOfDay(zone).minusNanos(1) : first.atStartOfDay(zone);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RelativeDate that
        && Objects.equals(base, that.base)
        && steps.equals(that.steps);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(Objects.toString(base, "now"));
    for (Step step : steps) {
      text.append(step.rounds ? "/" : (step.amount < 0 ? "" : "+") + step.amount);
      text.append(LETTERS.charAt(UNITS.indexOf(step.unit)));
    }
    return text.toString();
  }
}
