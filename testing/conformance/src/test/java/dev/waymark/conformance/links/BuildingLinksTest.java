package dev.waymark.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.conformance.links.Echo.Pair;
import dev.waymark.conformance.links.Echo.Sort;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildingLinksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a+b | a%2Bb",
        "{\"a\":1} | %7B%22a%22:1%7D",
        "50%25 | 50%2525",
        "😀 | %F0%9F%98%80",
        "é € | %C3%A9%20%E2%82%AC",
        "{b} | %7Bb%7D"
      })
  void escapesAValueOnce(String value, String escaped) {
    assertThat(EchoLinks.two(value, "b", value, -1))
        .hasToString("/" + escaped + "/b?q=" + escaped + "&n=-1");
  }

  @Test
  void keepsExactlyTheDocumentedCharacters() {
    for (char c = 1; c < 128; c++) {
      boolean kept = Character.isLetterOrDigit(c) || "-._~:@".indexOf(c) >= 0;
      String escaped = String.format("%%%02X", (int) c);
      String inPath = kept ? "" + c : escaped;
      String inQuery = kept || c == '/' ? "" + c : escaped;
      assertThat(EchoLinks.two("a" + c, "b", "" + c, 0))
          .hasToString("/a" + inPath + "/b?q=" + inQuery + "&n=0");
    }
  }

  @Test
  void writesEachElementThroughItsCodec() {
    Pair pair = new Pair("a", "b");
    assertThat(EchoLinks.pair(List.of(Sort.NAME_ASC, Sort.PRICE), pair, List.of(pair)))
        .hasToString("/pair/-/a%2Fb?sort=name-asc&sort=price&a%22b%24L=a/b");
    assertThat(EchoLinks.files(List.of("a b", "c"))).hasToString("/files/-/a%20b/c");
  }

  @Test
  void escapesTheTextOfTheTemplate() {
    assertThat(EchoLinks.mixed("1")).hasToString("/%C3%A9%20(1)/-/v1.json");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 9, 10, -10, 999_999_999_999_999_999L, Long.MAX_VALUE, Long.MIN_VALUE})
  void writesAnyNumber(long n) {
    assertThat(EchoLinks.two("a", "b", "", n)).hasToString("/a/b?q=&n=" + n);
  }

  static Stream<Arguments> refusals() {
    Stream<Arguments> paths =
        Stream.of("", ".", "..", "a\0b", "\uD83D", "x\uDE00")
            .flatMap(
                bad ->
                    Stream.of(
                        refusal("a", () -> EchoLinks.two(bad, "other.test", "", 0)),
                        refusal("name", () -> EchoLinks.mixed(bad)),
                        refusal("path", () -> EchoLinks.files(List.of("ok", bad)))));
    return Stream.concat(
        paths,
        Stream.of(
            refusal("q", () -> EchoLinks.two("a", "b", "\uD83Dx", 0)),
            refusal("path", () -> EchoLinks.files(List.of())),
            refusal("code", () -> EchoLinks.code("AB1x", 1)),
            refusal("page", () -> EchoLinks.code("AB1", 10))));
  }

  private static Arguments refusal(String name, ThrowingCallable link) {
    return arguments(name, link);
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWhatCouldNotMakeTheTrip(String name, ThrowingCallable link) {
    assertThatThrownBy(link)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("cannot write " + name + ":");
  }
}
