package dev.waymark.domains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waymark.uri.Uri;
import dev.waymark.uri.UriValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllowedHostsTest {
  private static final UriValidator SHOPS =
      UriValidator.standard()
          .allowingHosts("Bücher.test", "*.faß.test", "1.2.3.4")
          .allowingPorts(443);

  @ParameterizedTest
  @CsvSource({
    "https://xn--bcher-kva.test/a, https://xn--bcher-kva.test/a",
    "https://al@BÜCHER.test/é?q, https://al@xn--bcher-kva.test/%C3%A9?q",
    "https://é.faß.test, https://xn--9ca.xn--fa-hia.test",
    "https://a.xn--fa-hia.test, https://a.xn--fa-hia.test"
  })
  void takesAnInternationalNameInBothSpellingsAndGivesItInAscii(String text, String checked) {
    assertThat(SHOPS.check(Uri.parseIri(text))).hasToString(checked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bucher.test",
        "a.bücher.test",
        "a.fass.test",
        "faß.test",
        "other.test／.faß.test",
        "%E9.faß.test",
        "１.2.3.4"
      })
  void refusesOtherHosts(String host) {
    assertThat(SHOPS.problems(Uri.parseIri("https://" + host)))
        .contains("the host is not one of [xn--bcher-kva.test, *.xn--fa-hia.test, 1.2.3.4]");
  }

  @Test
  void aValidatorWithNoInternationalNameMapsNone() {
    assertThat(UriValidator.standard().problems(Uri.parseIri("https://bücher.test")))
        .containsExactly("the host is not a DNS name");
  }

  @ParameterizedTest
  @CsvSource({
    "*.github.io, public suffix",
    "*.公司.cn, public suffix",
    "bücher.test/a, U+002F is not allowed"
  })
  void refusesAnEntryThatIsNoDomainOfOnesOwn(String host, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> UriValidator.standard().allowingHosts(host))
        .withMessageContaining(reason);
  }
}
