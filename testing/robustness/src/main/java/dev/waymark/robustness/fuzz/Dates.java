package dev.waymark.robustness.fuzz;

import dev.waymark.annotation.DatePattern;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.UnixTime;
import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Every date and time type, in every spelling. */
@QueryState
record Dates(
    Optional<LocalDate> day,
    Optional<LocalTime> time,
    Optional<LocalDateTime> local,
    Optional<Instant> at,
    Optional<OffsetDateTime> offset,
    Optional<ZonedDateTime> zoned,
    Optional<YearMonth> month,
    Optional<Year> year,
    Optional<Duration> duration,
    Optional<Period> period,
    Optional<ZoneId> zone,
    @DatePattern("d MMMM yyyy") Optional<LocalDate> written,
    @DatePattern("uuuuMMddHHmm") Optional<Instant> packed,
    @UnixTime Optional<Instant> seconds,
    @UnixTime(ChronoUnit.MILLIS) Optional<Instant> millis,
    Optional<DateRange> between,
    Optional<InstantRange> during,
    Optional<RelativeDate> since,
    @Default("now-7d..now") RelativeDateRange window) {}
