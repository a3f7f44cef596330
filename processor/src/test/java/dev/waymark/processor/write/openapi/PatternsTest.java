package dev.waymark.processor.write.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsTest {
  @ParameterizedTest
  @ValueSource(strings = {"[0-9]+", "\\d{4}-\\w+?", "(?:a|b)*", "v\\d+\\.\\d+", "\\++", "\\\\p"})
  void whatBothDialectsReadAlikeIsPortable(String regex) {
    assertThat(Patterns.isPortable(regex)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\\p{Alpha}+", "[a-z]++", "(?i)a", "(?>a)", "[a-z&&[^b]]", "\\Qa\\E", "[]a]"})
  void whatOnlyJavaReadsSoIsNot(String regex) {
    assertThat(Patterns.isPortable(regex)).isFalse();
  }
}
