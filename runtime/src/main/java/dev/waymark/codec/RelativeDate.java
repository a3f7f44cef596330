package dev.waymark.codec;

import dev.waymark.internal.Ascii;
import dev.waymark.text.Matchers;
import dev.waymark.text.TextMatcher;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A date that stays relative in a shared link: {@code now} or a fixed day, then up to 16 steps that
 * apply from left to right.
 *
 * <table>
 * <caption>Steps</caption>
 * <tr><td>{@code -7d}, {@code +1M}<td>move by up to 9999 days ({@code d}), weeks ({@code w}), months
 *     ({@code M}) or years ({@code y})
 * <tr><td>{@code /d}, {@code /M}<td>round to the day, week (from Monday), month or year: down for
 *     {@link #start}, up for {@link #end}
 * </table>
 */
@SuppressWarnings("exports")
public final class RelativeDate {
  private static final int MAX_STEPS = 16;
  private static final int MAX_AMOUNT = 9999;
  private static final String LETTERS = "dwMy";
  private static final List<ChronoUnit> UNITS =
      List.of(ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS);

  private record Step(boolean rounds, int amount, ChronoUnit unit) {}

  static final TextMatcher<RelativeDate> GRAMMAR = grammar();

  private final @Nullable LocalDate day;
  private final List<Step> steps;

  private RelativeDate(@Nullable LocalDate day, List<Step> steps) {
    this.day = day;
    this.steps = steps;
  }

  private static TextMatcher<RelativeDate> grammar() {
    TextMatcher<String> digit = Matchers.character(Ascii::isDigit, "a digit");
    TextMatcher<RelativeDate> fixed =
        digit
            .repeated(4, 4)
            .then(Matchers.character('-').then(digit.repeated(2, 2)).repeated(2, 2))
            .text()
            .describedAs("a date such as 2024-05-01")
            .map(text -> of(TimeCodecs.LOCAL_DATE.parse(text)));
    TextMatcher<ChronoUnit> unit =
        Matchers.character(c -> LETTERS.indexOf(c) >= 0, "a unit (d, w, M or y)")
            .map(letter -> UNITS.get(LETTERS.indexOf(letter)));
    // An unescaped plus arrives from a query as a space.
    TextMatcher<Step> move =
        Matchers.character(c -> c == '-' || c == '+' || c == ' ', "a sign")
            .then(digit.repeated(1, 4))
            .text()
            .then(unit, (amount, u) -> new Step(false, Integer.parseInt(amount.strip()), u));
    TextMatcher<Step> round = Matchers.character('/').then(unit).map(u -> new Step(true, 0, u));
    return Matchers.stringIgnoreCase("now")
        .as(now())
        .or(fixed)
        .then(
            move.or(round).repeated(0, MAX_STEPS), (base, all) -> new RelativeDate(base.day, all));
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

  /**
   * Reads text such as {@code now-1y/d}.
   *
   * @throws IllegalArgumentException saying where it went wrong, and what was expected there
   */
  public static RelativeDate parse(String text) {
    return GRAMMAR.parse(text.strip());
  }

  /**
   * Returns this date moved by days, weeks, months or years; backwards if the amount is negative.
   */
  public RelativeDate plus(int amount, ChronoUnit unit) {
    return then(new Step(false, amount, unit));
  }

  /** Returns this date rounded to its day, week, month or year. */
  public RelativeDate roundedTo(ChronoUnit unit) {
    return then(new Step(true, 0, unit));
  }

  private RelativeDate then(Step step) {
    if (!UNITS.contains(step.unit)
        || Math.abs((long) step.amount) > MAX_AMOUNT
        || steps.size() == MAX_STEPS) {
      throw new IllegalArgumentException(
          "a relative date has up to 16 steps, each of up to 9999 days, weeks, months or years");
    }
    List<Step> all = new ArrayList<>(steps);
    all.add(step);
    return new RelativeDate(day, all);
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
        day == null ? ZonedDateTime.now(clock) : round(day, ChronoUnit.DAYS, zone, up);
    boolean endOfMonth = false;
    for (Step step : steps) {
      boolean monthly = step.unit == ChronoUnit.MONTHS || step.unit == ChronoUnit.YEARS;
      if (step.rounds) {
        time = round(time.toLocalDate(), step.unit, zone, up);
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

  private static ZonedDateTime round(LocalDate day, ChronoUnit unit, ZoneId zone, boolean up) {
    LocalDate first =
        switch (unit) {
          case WEEKS -> day.with(DayOfWeek.MONDAY);
          case MONTHS -> day.withDayOfMonth(1);
          case YEARS -> day.withDayOfYear(1);
          default -> day;
        };
    return up ? first.plus(1, unit).atStartOfDay(zone).minusNanos(1) : first.atStartOfDay(zone);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RelativeDate that
        && Objects.equals(day, that.day)
        && steps.equals(that.steps);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(day == null ? "now" : day.toString());
    for (Step step : steps) {
      text.append(step.rounds ? "/" : (step.amount < 0 ? "" : "+") + step.amount);
      text.append(LETTERS.charAt(UNITS.indexOf(step.unit)));
    }
    return text.toString();
  }
}
