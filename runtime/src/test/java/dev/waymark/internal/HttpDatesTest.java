package dev.waymark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpDatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Wed, 01 May 2024 08:49:37 GMT     | 2024-05-01T08:49:37Z",
        "Wednesday, 01-May-24 08:49:37 GMT | 2024-05-01T08:49:37Z",
        "Wed May  1 08:49:37 2024          | 2024-05-01T08:49:37Z",
        "Wed May 01 08:49:37 2024          | 2024-05-01T08:49:37Z",
        "Wed May 15 08:49:37 2024          | 2024-05-15T08:49:37Z"
      })
  void readsAllThreeForms(String text, Instant expected) {
    assertThat(HttpDates.parse(text)).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {-49, 0, 50})
  void aYearOfTwoDigitsIsAtMostFiftyYearsAhead(int years) {
    ZonedDateTime time =
        ZonedDateTime.now(ZoneOffset.UTC).plusYears(years).truncatedTo(ChronoUnit.SECONDS);
    String text =
        DateTimeFormatter.ofPattern("EEEE, dd-MMM-uu HH:mm:ss 'GMT'", Locale.US).format(time);
    assertThat(HttpDates.parse(text)).contains(time.toInstant());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ",", "2024-05-01", "Thu, 01 May 2024 08:49:37 GMT", "Wed May 1 08:49 2024"})
  void otherTextIsNoDate(String text) {
    assertThat(HttpDates.parse(text)).isEmpty();
  }
}
