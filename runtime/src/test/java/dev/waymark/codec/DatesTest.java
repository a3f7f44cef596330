package dev.waymark.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2024-01-31T11:30:00Z"), ZoneId.of("Europe/Berlin"));

  @ParameterizedTest
  @CsvSource({
    "now, 2024-01-31T12:30, 2024-01-31T12:30",
    "now-15m, 2024-01-31T12:15, 2024-01-31T12:15",
    "now+90s/m, 2024-01-31T12:31, 2024-01-31T12:31:59.999999999",
    "now/s, 2024-01-31T12:30, 2024-01-31T12:30:00.999999999",
    "now-1h/h, 2024-01-31T11:00, 2024-01-31T11:59:59.999999999",
    "2024-01-01T23:00:00.500Z+1h, 2024-01-02T01:00:00.5, 2024-01-02T01:00:00.5",
    "2024-01-01T23:00:00Z/d, 2024-01-02T00:00, 2024-01-02T23:59:59.999999999",
    "now-7d, 2024-01-24T12:30, 2024-01-24T12:30",
    "now+1M, 2024-02-29T12:30, 2024-02-29T12:30",
    "now+1y+1M-2w, 2025-02-14T12:30, 2025-02-14T12:30",
    "now+3M, 2024-04-30T12:30, 2024-04-30T12:30",
    "now/d, 2024-01-31T00:00, 2024-01-31T23:59:59.999999999",
    "now/w, 2024-01-29T00:00, 2024-02-04T23:59:59.999999999",
    "now+1M/M, 2024-02-01T00:00, 2024-02-29T23:59:59.999999999",
    "now-1y/y, 2023-01-01T00:00, 2023-12-31T23:59:59.999999999",
    "2024-03-31, 2024-03-31T00:00, 2024-03-31T23:59:59.999999999"
  })
  void resolvesInTheZoneOfTheClock(String text, LocalDateTime start, LocalDateTime end) {
    RelativeDate date = RelativeDate.parse(text);
    assertThat(date.start(CLOCK)).isEqualTo(start.atZone(CLOCK.getZone()));
    assertThat(date.end(CLOCK)).isEqualTo(end.atZone(CLOCK.getZone()));
    assertThat(date).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "today",
        "now-",
        "now-7",
        "now-1H",
        "2024-01-01T10:00",
        "2024-01-01T24:00Z",
        "2024-01-01T10:00+19:00",
        "now/",
        "now-12345d",
        "2024-13-01",
        "now..now"
      })
  void refusesWhatIsNoRelativeDate(String text) {
    assertThatThrownBy(() -> RelativeDate.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("expected");
  }

  @Test
  void theLongestDateDoesNotOverflow() {
    assertThat(RelativeDate.parse("9999-12-31" + "+9999y".repeat(16)).end(CLOCK).getYear())
        .isEqualTo(17 * 9999);
    assertThatThrownBy(() -> RelativeDate.parse("now" + "/d".repeat(17)))
        .hasMessageContaining("the end");
    assertThatThrownBy(() -> RelativeDate.now().plus(1, ChronoUnit.MILLIS))
        .hasMessageContaining("days, weeks");
  }

  @ParameterizedTest
  @CsvSource({
    "now-1y/d..now, 2023-01-31..2024-01-31",
    "now/M, 2024-01-01..2024-01-31",
    "2024-01-15.., 2024-01-15..",
    "..now/y, ..2024-12-31",
    "now-13h..now, 2024-01-30..2024-01-31",
    "now..now-1s,",
    "now..now-1d,"
  })
  void resolvesARangeToItsDays(String text, String days) {
    assertThat(RelativeDateRange.parse(text).resolve(CLOCK))
        .isEqualTo(Optional.ofNullable(days).map(DateRange::parse));
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-31.., true",
    "2024-04-01.., false",
    "..2024-01-01, true",
    "..2023-12-31, false",
    "2024-02-01..2024-02-02, true",
    "2020-01-01..2030-01-01, true",
    ".., true"
  })
  void rangesOverlapWhereTheyShareADay(String text, boolean overlaps) {
    DateRange quarter = DateRange.of(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 3, 31));
    assertThat(quarter.overlaps(DateRange.parse(text))).isEqualTo(overlaps);
    assertThat(DateRange.parse(text).overlaps(quarter)).isEqualTo(overlaps);
  }

  @Test
  void aRangeContainsItsEnds() {
    LocalDate day = LocalDate.of(2024, 1, 1);
    assertThat(DateRange.startingOn(day).contains(day)).isTrue();
    assertThat(DateRange.endingOn(day).contains(day)).isTrue();
    assertThat(DateRange.startingOn(day).contains(day.minusDays(1))).isFalse();
    assertThat(DateRange.endingOn(day).contains(day.plusDays(1))).isFalse();
  }

  @Test
  void aPatternRefusesWhatItWouldCutShort() {
    Codec<LocalDate> twoDigits = TimeCodecs.pattern(LocalDate.class, "dd.MM.yy");
    assertThat(twoDigits.format(LocalDate.of(2024, 5, 1))).isEqualTo("01.05.24");
    assertThatThrownBy(() -> twoDigits.format(LocalDate.of(1924, 5, 1)))
        .hasMessageContaining("read back as 2024-05-01");
    assertThat(TimeCodecs.pattern(Instant.class, "uuuuMMddHHmm").parse("202405011000"))
        .isEqualTo(Instant.parse("2024-05-01T10:00:00Z"));
  }

  @ParameterizedTest
  @CsvSource({
    "now/M-1M, 2024-03-31",
    "now/M-2M-1y, 2023-02-28",
    "now/M-1d-1M, 2024-03-29",
    "now/d-1M, 2024-03-15"
  })
  void theEndOfAMonthStaysOneWhenItMovesByMonths(String text, LocalDate day) {
    Clock april = Clock.fixed(Instant.parse("2024-04-15T10:00:00Z"), ZoneOffset.UTC);
    assertThat(RelativeDate.parse(text).end(april).toLocalDateTime())
        .isEqualTo(day.atTime(LocalTime.MAX));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-02-29", "0000-01-01", "9999-12-31", "+10000-01-01", "-0001-01-01"})
  void aDateIsReadAsTheJdkReadsIt(String text) {
    assertThat(TimeCodecs.LOCAL_DATE.parse(text)).isEqualTo(LocalDate.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-02-29",
        "2024-13-01",
        "2024-00-10",
        "2024-01-00",
        "202x-01-01",
        "2024-01-0/",
        "2024/01/01",
        "٢٠٢٤-01-01"
      })
  void whatOnlyLooksLikeADateIsRefused(String text) {
    assertThatThrownBy(() -> TimeCodecs.LOCAL_DATE.parse(text))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
