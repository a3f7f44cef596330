package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RedactionTest {
  private static final Redaction STARS = Redaction.replacingWith("***");
  private static final Redaction REMOVE = Redaction.removing();
  private static final String TEXT = "x://u:p@h/a;token=1?T%6Fken=2&d=%e9&f#token=3";

  static Stream<Arguments> redactions() {
    return Stream.of(
        arguments(STARS, TEXT, TEXT),
        arguments(STARS.user(), "//u:p@h", "//***:p@h"),
        arguments(STARS.password(), "//u:p@h?a&&b", "//u:***@h?a&&b"),
        arguments(STARS.user().password(), "//h", "//h"),
        arguments(Redaction.replacingWith("@/").password(), "//u:p@h", "//u:%40%2F@h"),
        arguments(REMOVE.password(), "//u:p@h", "//u@h"),
        arguments(REMOVE.user(), "//u:p@h", "//h"),
        arguments(
            STARS.parameters("token"), TEXT, "x://u:p@h/a;token=***?T%6Fken=***&d=%e9&f#token=***"),
        arguments(REMOVE.parameters("token"), TEXT, "x://u:p@h/a?d=%e9&f"),
        arguments(STARS.allParameters(), "?a=1&b#top", "?a=***&b#top"),
        arguments(REMOVE.allParameters(), TEXT, "x://u:p@h/a"),
        arguments(STARS.parameters("token"), "#/page?token=1", "#/page?token=***"),
        arguments(REMOVE.parameters("token"), "#/page?token=1", "#/page"));
  }

  @ParameterizedTest
  @MethodSource("redactions")
  void takesOutWhatIsNamedAndNothingElse(Redaction redaction, String text, String expected) {
    assertThat(redaction.apply(Uri.parse(text))).hasToString(expected);
  }

  @Test
  void aNameCoversItsListSpelling() {
    assertThat(Redaction.removing().parameters("token").apply(Uri.parse("/?token%5B%5D=1&a=2")))
        .hasToString("/?a=2");
  }
}
