package dev.waymark.processor.write;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[0-9]+",
        "\\d{4}-\\w+?",
        "(?:a|b)*",
        "v\\d+\\.\\d+",
        "\\++",
        "\\\\p",
        "[a-z_-]{2,}.",
        "[^/.]+",
        "\\p{Lu}(?!x)\\u00e9"
      })
  void whatBothDialectsReadAlikeStaysAsItIs(String regex) {
    assertThat(Patterns.whole(regex)).contains("^(?:" + regex + ")$");
  }

  @ParameterizedTest
  @CsvSource({
    "[A-Z]+\\-\\d+, [A-Z]+-\\d+",
    "\\_\\@\\#, _@#",
    "[a\\-z\\_], [a\\-z_]",
    "[\\w-.]+, [\\w\\-.]+",
    "a]}, a\\]\\}",
    "\\s\\S, [ \\t-\\r][^ \\t-\\r]"
  })
  void whatUnicodeModeRefusesOrReadsOtherwiseIsRespelled(String regex, String pattern) {
    assertThat(Patterns.whole(regex)).contains("^(?:" + pattern + ")$");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\p{Alpha}+",
        "[a-z]++",
        "(?i)a",
        "(?>a)",
        "[a-z&&[^b]]",
        "\\Qa\\E",
        "[]a]",
        "(?=a)*",
        "a{2}{3}",
        "(a)\\1",
        "\\bx"
      })
  void whatOnlyJavaReadsIsLeftOut(String regex) {
    assertThat(Patterns.whole(regex)).isEmpty();
  }
}
