package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UriValidatorTest {
  private static final UriValidator STRICT =
      UriValidator.standard()
          .requiring(UriComponent.PATH)
          .allowingSchemes("HTTPS")
          .allowingHosts("a.test", "::1")
          .allowingPorts(443)
          .forbiddingPassword();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "https://A.test/ |",
        "https://u@[0::1]:0443/ |",
        "https://a.test | the path is missing",
        "//a.test:443/ | the scheme is missing",
        "https://a.test@b.test/ | the host is not one of [a.test, [::1]]",
        "https:/a.test | the host is missing",
        "https://u:secret@a.test/ | a password is not allowed",
        "http://a.test/ | the scheme is not one of [https]; the port is not one of [443]",
        "https://a.test:4294967739/ | the port is over 65535; the port is not one of [443]"
      })
  void namesEveryProblem(String text, String problems) {
    Uri uri = Uri.parse(text);
    assertThat(STRICT.isValid(uri)).isEqualTo(problems == null);
    if (problems == null) {
      assertThat(STRICT.check(uri)).isSameAs(uri);
    } else {
      assertThatThrownBy(() -> STRICT.check(uri)).hasMessage(problems);
    }
  }

  static Stream<String> notDnsNames() {
    return Stream.of(
        "my_svc",
        "-a.test",
        "a-.test",
        "a..test",
        ".",
        "999.999.999.999",
        "0x7f",
        "%C3%A9",
        "a".repeat(64),
        "a.".repeat(127) + "a");
  }

  @ParameterizedTest
  @MethodSource("notDnsNames")
  void appliesDnsRulesToSchemesThatUseTheDns(String host) {
    Uri web = Uri.parse("http://" + host);
    Uri other = web.withScheme("redis");
    assertThat(UriValidator.standard().problems(web)).containsExactly("the host is not a DNS name");
    assertThat(UriValidator.lenient().problems(web)).isEmpty();
    assertThat(UriValidator.standard().problems(other)).isEmpty();
    assertThat(UriValidator.standard().requiringDnsNames("redis").isValid(other)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "3com.test.", "xn--fa-hia.de", "1.2.3.4"})
  void takesDnsNamesAndAddresses(String host) {
    assertThat(UriValidator.standard().problems(Uri.parse("http://" + host))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "URI, a:#b, /a",
    "URI_REFERENCE, /a, /é",
    "ABSOLUTE_URI, a:b, a:#b",
    "RELATIVE_REFERENCE, ./a:b, a:b",
    "IRI, a:é, é",
    "IRI_REFERENCE, é, é é",
    "SCHEME, a+1, a:",
    "AUTHORITY, u@h:1, h/",
    "USER_INFO, u:%20, u@",
    "HOST, [::1], ::1",
    "IP_LITERAL, [v1.a], a",
    "IPV4_ADDRESS, 0.0.0.0, 1.1.1.256",
    "IPV6_ADDRESS, ::, [::]",
    "IPV_FUTURE, v1.a, ''",
    "REGISTERED_NAME, a_%41, a:",
    "PORT, '', -1",
    "PATH, //a:, a?",
    "SEGMENT, a:@, a/",
    "QUERY, ?/, a#",
    "FRAGMENT, ?/, %",
    "PERCENT_ENCODED, %aF, %4g",
    "UNRESERVED, ~, aa",
    "RESERVED, [, ~"
  })
  void checksTextAgainstOneRule(UriRule rule, String good, String bad) {
    assertThat(rule.matches(good)).isTrue();
    assertThat(rule.matches(bad)).isFalse();
  }
}
