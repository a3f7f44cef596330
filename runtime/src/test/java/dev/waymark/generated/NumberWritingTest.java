package dev.waymark.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberWritingTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 6})
  void eachSmallNumberIsWrittenAsTheJdkWritesItWhateverTheRoom(int capacity) {
    LongStream wrong =
        LongStream.rangeClosed(-10, 100_010)
            .filter(n -> !new UrlWriter(capacity).literal("/").path(n).toString().equals("/" + n));
    assertThat(wrong).isEmpty();
  }
}
