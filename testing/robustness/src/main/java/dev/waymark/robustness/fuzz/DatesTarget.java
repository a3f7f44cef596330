package dev.waymark.robustness.fuzz;

import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.internal.HttpDates;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** Dates, times, ranges and relative dates, and the dates of HTTP headers. */
final class DatesTarget implements FuzzTarget {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2024-03-31T00:30:00Z"), ZoneId.of("Europe/Berlin"));

  @Override
  public List<String> seeds() {
    return List.of(
        "day=2024-02-29",
        "time=10:30:15.5",
        "local=2024-05-01+10:30",
        "at=2024-05-01T10:00:00+02:00",
        "at=%2B1000000000-12-31T23:59:59Z",
        "offset=-0001-05-01T10:30-0230",
        "zoned=2024-10-27T02:30+01:00[Europe/Berlin]",
        "zoned=2024-03-31T02:30Z[UTC+01:00]",
        "month=%2B12024-05&year=-5",
        "duration=-P1DT1H-30M0.5S",
        "period=P1Y-2M3W",
        "zone=GMT+2",
        "written=1+May+2024",
        "packed=202405011030",
        "seconds=31556889864403199&millis=-1",
        "between=2024-01-01..2024-03-31",
        "during=2024-01-01T10:00Z..2024-01-01T14:00+02:00",
        "window=2024-10-27T02:30+01:00-1h/h..now-15m/s",
        "since=now-9999y/M+2w",
        "window=2024-01-31+1M/w..now/y",
        "Sun, 06 Nov 1994 08:49:37 GMT");
  }

  @Override
  public void check(String input) {
    Dates dates = DatesBinder.parseOrDefaults(input);
    Laws.same(dates, DatesBinder.parse(DatesBinder.format(dates)), "the dates read back");
    dates
        .since()
        // A move by hours can split a day, and a move by months can then swap its two halves.
        .filter(date -> !date.toString().matches(".*\\d[smh].*[dwMy].*"))
        .ifPresent(
            date -> Laws.require(!date.start(CLOCK).isAfter(date.end(CLOCK)), "in order", date));
    dates
        .window()
        .resolve(CLOCK)
        .ifPresent(range -> Laws.same(range, DateRange.parse(range.toString()), "it reads back"));
    // A binder would hide an undocumented exception, so the public parsers are also called bare.
    String value = input.substring(input.indexOf('=') + 1);
    Laws.unless(IllegalArgumentException.class, () -> DateRange.parse(value));
    Laws.unless(IllegalArgumentException.class, () -> InstantRange.parse(value));
    Laws.unless(IllegalArgumentException.class, () -> RelativeDateRange.parse(value));
    Optional<Instant> header = HttpDates.parse(input);
    Laws.same(header, header.map(HttpDates::format).flatMap(HttpDates::parse), "it reads back");
  }
}
