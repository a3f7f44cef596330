package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.problems;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small body of a recursive type does not overflow the stack. */
class DepthTest {
  sealed interface Filter {}

  record Named(String name) implements Filter {}

  record Not(Optional<Filter> not) implements Filter {}

  private static String nested(int depth) {
    return "{'not':".repeat(depth - 1) + "{'name': 'a'}" + "}".repeat(depth - 1);
  }

  @Test
  void theDeepestBodyIsRead() {
    assertThat(problems(Filter.class, nested(200))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {201, 499})
  void aDeeperOneIsRefused(int depth) {
    assertThat(problems(Filter.class, nested(depth)))
        .containsExactly("the body: objects are nested more than 200 deep");
  }
}
