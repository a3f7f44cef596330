package dev.waymark.conformance.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A query that cannot be read is told from one that was read and is not valid. */
class InvalidOrUnreadableTest {
  record Even(int value) {
    Even {
      if (value % 2 != 0) {
        throw new IllegalArgumentException("it is odd");
      }
    }
  }

  @QueryState
  record Stay(@Default("1") int first, @Param("to") @Default("9") int last) {
    Stay {
      if (first < 0) {
        throw new IllegalArgumentException("it starts too early");
      } else if (last < first) {
        throw BindingException.invalid("last", "must not be before the first");
      }
    }
  }

  @QueryState
  record Booking(
      @Range(min = 1, max = 5) int rooms,
      @Range(min = 0) Optional<Double> price,
      @Length(max = 2) Optional<String> code,
      @Size(max = 1) List<Integer> floor,
      Optional<Even> beds,
      Stay stay) {}

  private static BindingException refusalOf(String query) {
    return catchThrowableOfType(
        BindingException.class, () -> InvalidOrUnreadableTest_BookingBinder.parse(query));
  }

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "rooms=6, true",
    "rooms=1&price=-1, true",
    "rooms=1&code=abc, true",
    "rooms=1&floor=1&floor=2, true",
    "rooms=1&beds=3, true",
    "rooms=1&stay.first=-1, true",
    "rooms=1&stay.to=0, true",
    "rooms=x, false",
    "rooms=99999999999, false",
    "rooms=1&rooms=2, false",
    "rooms=1&price=x, false",
    "rooms=1&beds=x, false",
    "rooms=1&code=%E9, false",
    "rooms=6&floor=x, false"
  })
  void itIsInvalidIfEveryValueWasRead(String query, boolean invalid) {
    assertThat(refusalOf(query).isInvalid()).isEqualTo(invalid);
  }

  @Test
  void aConstructorRefusesOneFieldUnderItsWholeKey() {
    assertThat(refusalOf("rooms=6&stay.to=0").problems())
        .extracting(BindingProblem::source, BindingProblem::key, BindingProblem::message)
        .map(tuple -> tuple.toList().toString())
        .containsExactly(
            "[QUERY, rooms, expected a whole number from 1 to 5, got \"6\"]",
            "[QUERY, stay.to, must not be before the first]");
  }
}
