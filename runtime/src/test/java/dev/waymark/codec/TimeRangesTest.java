package dev.waymark.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeRangesTest {
  private static final InstantRange OUTAGE =
      InstantRange.parse("2024-01-01T10:00Z..2024-01-01T12:00Z");

  private static Clock clock(ZonedDateTime now) {
    return Clock.fixed(now.toInstant(), now.getZone());
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          2024-03-31T12:00+02:00[Europe/Berlin], now-1d..now, 2024-03-30T12:00+01:00, PT23H
          2024-03-31T12:00+02:00[Europe/Berlin], now-24h..now, 2024-03-30T11:00+01:00, PT24H
          2024-03-31T03:05+02:00[Europe/Berlin], now-15m..now, 2024-03-31T01:50+01:00, PT15M
          2024-03-31T03:05+02:00[Europe/Berlin], now-1h/h, 2024-03-31T01:00+01:00, PT59M59.999999999S
          2024-10-27T02:30+02:00[Europe/Berlin], now/h, 2024-10-27T02:00+02:00, PT59M59.999999999S
          2024-10-27T02:30+01:00[Europe/Berlin], now/h, 2024-10-27T02:00+01:00, PT59M59.999999999S
          2024-10-27T02:30+01:00[Europe/Berlin], now-1h/h, 2024-10-27T02:00+02:00, PT59M59.999999999S
          2024-10-27T02:30+01:00[Europe/Berlin], now/d, 2024-10-27T00:00+02:00, PT24H59M59.999999999S
          2024-01-01T10:45+05:30[Asia/Kolkata], now/h..now, 2024-01-01T10:00+05:30, PT45M
          2024-10-06T02:45+11:00[Australia/Lord_Howe], now/h..now, 2024-10-06T02:30+11:00, PT15M
          2024-06-01T00:00Z, 2024-01-01T10:00Z..2024-01-01T12:00Z, 2024-01-01T10:00Z, PT2H
          2024-06-01T00:00Z, now/d+9h..now/d-7h, 2024-06-01T09:00Z, PT7H59M59.999999999S
          """)
  void resolvesAcrossAChangeOfOffset(ZonedDateTime now, String text, String start, Duration span) {
    Instant first = TimeCodecs.INSTANT.parse(start);
    assertThat(RelativeDateRange.parse(text).resolveInstants(clock(now)))
        .contains(InstantRange.of(first, first.plus(span)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Europe/Berlin", "Australia/Lord_Howe", "Pacific/Chatham", "America/St_Johns"})
  void hoursFollowEachOtherWithNoGapAndNoOverlap(ZoneId zone) {
    RelativeDateRange hour = RelativeDateRange.parse("now/h");
    Instant after = Instant.parse("2005-01-01T00:00:00Z");
    for (int changes = 0; changes < 2; changes++) {
      ZoneOffsetTransition change = zone.getRules().nextTransition(after);
      after = change.getInstant();
      for (int minutes = -120; minutes <= 120; minutes++) {
        Instant now = after.plus(minutes, ChronoUnit.MINUTES);
        InstantRange range = hour.resolveInstants(Clock.fixed(now, zone)).orElseThrow();
        Instant end = range.end().orElseThrow();
        assertThat(range.contains(now)).as("%s in %s", now, range).isTrue();
        assertThat(hour.resolveInstants(Clock.fixed(end, zone))).contains(range);
        assertThat(hour.resolveInstants(Clock.fixed(end.plusNanos(1), zone)).orElseThrow().start())
            .contains(end.plusNanos(1));
      }
    }
  }

  @Test
  void touchesBothDaysWhenTheClocksGoBackOverMidnight() {
    Clock clock = clock(ZonedDateTime.parse("2005-10-30T00:00:30-02:30[America/St_Johns]"));
    assertThat(RelativeDateRange.parse("now..now+5m").resolve(clock))
        .contains(DateRange.parse("2005-10-29..2005-10-30"));
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01t10:00z, 2024-01-01T10:00:00Z",
    "2024-01-01 10:00 02:00 10m, 2024-01-01T08:00:00Z+10m",
    "2024-01-01T10:00:05.25-02:00-02h, 2024-01-01T12:00:05.250Z-2h",
    "2024-01-01 10d, 2024-01-01+10d"
  })
  void tellsATimeAndAnOffsetFromAStep(String text, String written) {
    assertThat(RelativeDate.parse(text))
        .hasToString(written)
        .isEqualTo(RelativeDate.parse(written));
  }

  @Test
  void buildsWhatItParses() {
    Instant ten = OUTAGE.start().orElseThrow();
    assertThat(RelativeDate.at(ten).plus(-5, ChronoUnit.MINUTES).roundedTo(ChronoUnit.HOURS))
        .isEqualTo(RelativeDate.parse("2024-01-01T10:00Z-5m/h"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RelativeDate.parse("9999-12-31T23:00-02:00"))
        .withMessageContaining("from 0 to 9999");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RelativeDate.parse("2024-01-01T10:00"))
        .withMessageEndingWith("a zone such as Z or +02:00 at index 16");
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01T12:00Z.., true",
    "2024-01-01T12:00:00.000000001Z.., false",
    "..2024-01-01T11:00+01:00, true",
    "..2024-01-01T10:59+01:00, false",
    "2024-01-01T11:00Z, true",
    "2020-01-01T00:00Z..2030-01-01T00:00Z, true",
    ".., true"
  })
  void rangesOverlapWhereTheyShareAnInstant(String text, boolean overlaps) {
    InstantRange range = InstantRange.parse(text);
    assertThat(OUTAGE.overlaps(range)).isEqualTo(overlaps);
    assertThat(range.overlaps(OUTAGE)).isEqualTo(overlaps);
    assertThat(InstantRange.parse(range.toString())).isEqualTo(range);
  }

  @Test
  void aRangeContainsItsEnds() {
    Instant now = Instant.EPOCH;
    assertThat(InstantRange.startingAt(now).contains(now)).isTrue();
    assertThat(InstantRange.endingAt(now).contains(now)).isTrue();
    assertThat(InstantRange.startingAt(now).contains(now.minusNanos(1))).isFalse();
    assertThat(InstantRange.endingAt(now).contains(now.plusNanos(1))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01T12:00Z..2024-01-01T12:30+01:00, ends before it starts",
    "2024-01-01T10:00.., with a zone",
    "2024-01-01..2024-01-02, with a zone",
    "'', with a zone"
  })
  void saysWhyTextIsNoRangeOfInstants(String text, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InstantRange.parse(text))
        .withMessageContaining(reason);
  }
}
