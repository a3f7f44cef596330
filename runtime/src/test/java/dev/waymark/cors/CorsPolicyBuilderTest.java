package dev.waymark.cors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.http.HttpMethod;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CorsPolicyBuilderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "https://a.test/ | write \"https://a.test\"",
        "a.test | write \"https://a.test\"",
        "a.test/app | write \"https://a.test\"",
        "https://*.co.uk | \"https://*.example.co.uk\"",
        "https://*.com | public suffix com",
        "https://*.com. | public suffix com",
        "https://*a.test | misplaced star",
        "*://a.test | invalid scheme",
        "https://user@a.test | no user name",
        "https://caf\u00e9.test | Punycode",
        "https://[zz] | invalid host",
        "https://a.test:65536 | invalid port"
      })
  void aBadOriginIsRefusedWithTheFix(String origin, String fix) {
    assertThatThrownBy(() -> CorsPolicy.builder().origins(origin))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(fix);
  }

  private static Arguments mistake(String fix, UnaryOperator<CorsPolicy.Builder> change) {
    return arguments(fix, change);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake("list the origins", b -> b.origins("*").credentials(true)),
        mistake("any page can claim it", b -> b.credentials(true).origins("null")),
        mistake("name your own domain", b -> b.originRegex("https?://.*").credentials(true)),
        mistake("the header wildcard", b -> b.headers("*").credentials(true)),
        mistake("the exposed header wildcard", b -> b.exposedHeaders("*").credentials(true)),
        mistake("each name on its own", b -> b.headers("A, B")),
        mistake("each name on its own", b -> b.exposedHeaders("")),
        mistake("never show set-cookie", b -> b.exposedHeaders("set-cookie")),
        mistake("never send TRACE", b -> b.methods(HttpMethod.TRACE)),
        mistake("never send CONNECT", b -> b.methods(HttpMethod.CONNECT)),
        mistake("is invalid", b -> b.originRegex("(")),
        mistake("write 204", b -> b.preflightStatus(302)),
        mistake("write 0", b -> b.maxAge(Duration.ofSeconds(-1))),
        mistake(
            "public suffix pages.test",
            b -> b.publicSuffixes("pages.test"::equals).origins("https://*.pages.test")),
        mistake("starts with https://", b -> CorsPolicy.production("http://a.test")),
        mistake("starts with https://", b -> CorsPolicy.production("*")));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsRefusedWithTheFix(String fix, UnaryOperator<CorsPolicy.Builder> change) {
    assertThatThrownBy(() -> change.apply(CorsPolicy.builder()).build())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(fix);
  }

  @Test
  void aRegexIsAnchoredAndNeitherItNorAPredicateAllowsNull() {
    CorsPolicy regex =
        CorsPolicy.builder()
            .originRegex("https://pr-\\d+\\.a\\.test|null")
            .credentials(true)
            .build();
    assertThat(
            Stream.of(
                    "https://pr-1.a.test",
                    "https://pr-1.a.test.evil.test",
                    "xhttps://pr-1.a.test",
                    "null")
                .filter(regex::allowsOrigin))
        .containsExactly("https://pr-1.a.test");
    CorsPolicy predicate = CorsPolicy.builder().originsMatching(origin -> true).build();
    assertThat(Stream.of("https://a.test", "null").filter(predicate::allowsOrigin))
        .containsExactly("https://a.test");
  }

  @Test
  void thePresetsAllowWhatTheySay() {
    List<String> origins =
        List.of(
            "http://localhost:5173",
            "https://127.0.0.1",
            "http://[::1]:80",
            "http://localhost.evil.test",
            "https://a.test");
    assertThat(origins)
        .filteredOn(CorsPolicy.development().build()::allowsOrigin)
        .isEqualTo(origins.subList(0, 3));
    assertThat(origins)
        .filteredOn(CorsPolicy.production("https://a.test").build()::allowsOrigin)
        .containsExactly("https://a.test");
    assertThat(origins).noneMatch(CorsPolicy.builder().build()::allowsOrigin);
  }
}
