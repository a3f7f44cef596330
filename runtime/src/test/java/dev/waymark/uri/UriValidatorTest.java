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

  @ParameterizedTest
  @CsvSource({
    "///other.test/x, the host is missing",
    "////other.test, the host is missing",
    "//al@/x, the host is missing",
    "https:other.test, the host is missing",
    "//0x7f.1/, a browser would not read the host as it stands",
    "//2130706433, a browser would not read the host as it stands",
    "//010.0.0.1., a browser would not read the host as it stands",
    "//%31.2.3.4, a browser would not read the host as it stands",
    "//other%E3%80%82test, a browser would not read the host as it stands",
    "//[v1.a], a browser would not read the host as it stands",
    "http://[v1.a], a browser would not read the host as it stands",
    "FILE://0x7f.1/a, a browser would not read the host as it stands",
    "file://C:/a, a browser would not read the host as it stands"
  })
  void refusesAHostThatABrowserReadsOtherwise(String text, String problem) {
    assertThat(UriValidator.standard().problems(Uri.parse(text))).containsExactly(problem);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "/a//b", "//A.test", "//my_svc", "//1.2.3.4", "//[::1]", "file:///a", "a://1"})
  void takesAHostThatABrowserReadsAlike(String text) {
    assertThat(UriValidator.standard().problems(Uri.parse(text))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.good.test, true",
    "A.b_c.%47ood.test, true",
    "a.localhost, true",
    "good.test, false",
    ".good.test, false",
    "a..good.test, false",
    "notgood.test, false",
    "a.good.test.other.test, false",
    "a.good.test@other.test, false",
    "other.test%2F.good.test, false",
    "other.test;.good.test, false",
    "*.good.test, false",
    "[v1.a.good.test], false"
  })
  void aStarStandsForSubdomains(String host, boolean valid) {
    UriValidator validator = UriValidator.lenient().allowingHosts("*.Good.test", "*.localhost");
    assertThat(validator.isValid(Uri.parse("https://" + host))).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({
    "*, misplaced star",
    "*good.test, misplaced star",
    "a.*.test, misplaced star",
    "*., needs a domain name",
    "*.0.0.1, needs a domain name",
    "*.[::1], needs a domain name",
    "*.com, public suffix",
    "*.CO.uk., public suffix",
    "bücher.test, index 1: a name that is not ASCII needs dev.waymark:waymark-domains",
    "*.bücher.test, index 3: a name that is not ASCII needs dev.waymark:waymark-domains"
  })
  void saysWhyAHostCannotBeListed(String host, String reason) {
    assertThatThrownBy(() -> UriValidator.standard().allowingHosts(host))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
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
