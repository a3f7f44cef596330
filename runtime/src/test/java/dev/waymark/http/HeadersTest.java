package dev.waymark.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersTest {
  @ParameterizedTest
  @ValueSource(strings = {"a\r\nB: c", "a\nb", "a\rb", "a\0", "a\u007f", "a\u010a", "\u2028"})
  void aValueCannotEndItsLine(String value) {
    List<Runnable> ways =
        List.of(
            () -> Headers.of("A", value),
            () -> Response.of(200).withHeader("A", value),
            () -> Response.of(200).withAddedHeader("A", value),
            () -> Response.of(200).withVary(value),
            () -> Response.bytes(value, new byte[0]),
            () -> Response.unauthorized(value),
            () -> Request.of(HttpMethod.GET, "/").withHeader("A", value));
    for (Runnable way : ways) {
      assertThatThrownBy(way::run)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("cannot hold U+");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "A B", "A:", "A\r\n", "\u00e9"})
  void aNameIsAToken(String name) {
    assertThatThrownBy(() -> Headers.of(name, "v")).hasMessageStartingWith("not a header name");
  }

  @Test
  void namesIgnoreCaseAndMayRepeat() {
    Headers headers = Headers.of("A", "1", "B", "2", "a", "3");
    assertThat(headers.all("a")).containsExactly("1", "3");
    assertThat(headers.with("A", "4")).isEqualTo(Headers.of("B", "2", "A", "4"));
    assertThat(headers.without("a")).isEqualTo(Headers.of("B", "2"));
    assertThat(headers).hasToString("Headers[A, B, a]");
  }

  @Test
  void elementsSpanLinesAndRespectQuotes() {
    assertThat(Headers.of("A", " a ,, \"b,\\\",c\"", "A", "d,").elements("A"))
        .containsExactly("a", "\"b,\\\",c\"", "d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Accept | Accept, Origin", "origin | origin", "* | *"})
  void varyIsAddedToOnce(String before, String after) {
    assertThat(Response.of(200).withHeader("Vary", before).withVary("Origin").headers().all("Vary"))
        .containsExactly(after);
  }

  @Test
  void equalityIgnoresTheCaseOfNamesAlone() {
    assertThat(Headers.of("ETag", "a"))
        .isEqualTo(Headers.of("etag", "a"))
        .hasSameHashCodeAs(Headers.of("etag", "a"))
        .isNotEqualTo(Headers.of("ETag", "A"));
  }
}
