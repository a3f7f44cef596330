package dev.waymark.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class UrlBufferTest {
  @Test
  void writesTheNumbersOnBothSidesOfEachTenThousand() {
    LongStream steps = LongStream.rangeClosed(0, 10_001).map(step -> step * 10_000);
    LongStream numbers =
        LongStream.concat(
            LongStream.range(0, 10_000), steps.flatMap(step -> LongStream.of(step - 1, step)));

    assertThat(numbers.filter(n -> !new UrlBuffer(0).number(n).toString().equals("" + n)))
        .isEmpty();
  }
}
