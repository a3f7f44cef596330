package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UriEncodingTest {
  private static final UriEncoding DEFAULT = UriEncoding.DEFAULT;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "USER | -._~ | !$&'()*+,;=",
        "PASSWORD | -._~ | !$&'()*+,;=",
        "HOST | -._~ | !$&'()*+,;=",
        "PATH | -._~:@ | !$&'()*+,",
        "QUERY | -._~:@/ | !$'()*+,;?",
        "FRAGMENT | -._~:@/? | !$&'()*+,;="
      })
  void eachComponentKeepsExactlyItsCharacters(
      UriComponent component, String kept, String optional) {
    UriEncoding sparing = DEFAULT.keeping("!$&'()*+,;=:@/?").withLiteralPlus();
    for (char c = 0; c < 128; c++) {
      String text = String.valueOf(c);
      String escape = String.format("%%%02X", (int) c);
      boolean stays = Character.isLetterOrDigit(c) || kept.contains(text);
      assertThat(DEFAULT.encode(component, text)).isEqualTo(stays ? text : escape);
      assertThat(sparing.encode(component, text))
          .isEqualTo(stays || optional.contains(text) ? text : escape);
      assertThat(DEFAULT.decode(component, escape)).isEqualTo(text);
    }
  }

  static Stream<Arguments> options() {
    return Stream.of(
        arguments(DEFAULT, "/a%20b%2B~?a%20b%2B~&x="),
        arguments(DEFAULT.withSpaceAsPlus(), "/a%20b%2B~?a+b%2B~&x="),
        arguments(DEFAULT.escaping("~b"), "/a%20%62%2B%7E?a%20%62%2B%7E&x="),
        arguments(DEFAULT.keeping("+").withLiteralPlus(), "/a%20b+~?a%20b+~&x="),
        arguments(DEFAULT.keeping("+").escaping("+"), "/a%20b%2B~?a%20b%2B~&x="),
        arguments(DEFAULT.keeping("+").replacing('+', "p"), "/a%20bp~?a%20bp~&x="),
        arguments(DEFAULT.withLiteralPlus(), "/a%20b%2B~?a%20b%2B~&x="),
        arguments(DEFAULT.replacing(' ', "_"), "/a_b%2B~?a_b%2B~&x="),
        arguments(DEFAULT.withoutValueless(), "/a%20b%2B~?x="));
  }

  @ParameterizedTest
  @MethodSource("options")
  void aBuilderFollowsItsOptions(UriEncoding encoding, String expected) {
    UriBuilder builder = Uri.builder().encoding(encoding).addSegment("a b+~");
    assertThat(builder.addParameter(Parameter.of("a b+~")).addParameter("x", "").build())
        .hasToString(expected);
  }

  @Test
  void aKeptPlusReadsBackOrIsRefused() {
    UriEncoding literal = DEFAULT.withLiteralPlus().keeping("+");
    Uri uri = Uri.builder().encoding(literal).addParameter("q", "1+1 2").build();
    assertThat(uri).hasToString("?q=1+1%202");
    assertThat(uri.parameters(literal).first("q")).contains("1+1 2");
    for (UriEncoding spaced : List.of(DEFAULT.keeping("+"), literal.withSpaceAsPlus())) {
      UriBuilder builder = Uri.builder().encoding(spaced).addSegment("c++").addParameter("q", "1");
      assertThatThrownBy(() -> builder.addParameter("q", "1+1"))
          .hasMessageContaining("add withLiteralPlus()");
      assertThatThrownBy(() -> uri.parameters(spaced).with("a+", "b"))
          .hasMessageContaining("read back as a space");
      assertThat(builder.build()).hasToString("/c++?q=1");
    }
  }

  @Test
  void usesAnotherCharset() {
    UriEncoding chinese = DEFAULT.withCharset(Charset.forName("GB2312"));
    Uri uri = Uri.builder().encoding(chinese).addParameter("q", "网址").build();
    assertThat(uri).hasToString("?q=%CD%F8%D6%B7");
    assertThat(uri.parameters(chinese).first("q")).contains("网址");
    assertThatThrownBy(() -> chinese.encode(UriComponent.PATH, "😀"))
        .hasMessageContaining("GB2312 lacks");
    assertThat(DEFAULT.withCharset(Charset.forName("Shift_JIS")).decode(UriComponent.PATH, "%83A"))
        .isEqualTo("ア");
  }

  @Test
  void decodingCanBeStrictTolerantOrOff() {
    String text = "é+%C3%A9%E9%41%";
    assertThatThrownBy(() -> DEFAULT.decode(UriComponent.QUERY, "é%41%E9"))
        .hasMessageContaining("index 4");
    assertThatThrownBy(() -> DEFAULT.decode(UriComponent.QUERY, "1%"))
        .hasMessageContaining("index 1");
    assertThat(DEFAULT.withTolerantDecoding().decode(UriComponent.QUERY, text))
        .isEqualTo("é é%E9A%");
    assertThat(DEFAULT.withoutDecoding().decode(UriComponent.QUERY, text)).isEqualTo(text);
    assertThat(DEFAULT.withLiteralPlus().decode(UriComponent.QUERY, "a+%20")).isEqualTo("a+ ");
  }

  @Test
  void noOptionCanBreakAUri() {
    assertThatThrownBy(() -> DEFAULT.keeping("#")).hasMessageContaining("escaped everywhere");
    assertThatThrownBy(() -> DEFAULT.keeping("%")).hasMessageContaining("escaped everywhere");
    assertThatThrownBy(() -> DEFAULT.replacing(' ', "/")).hasMessageContaining("a replacement is");
    assertThatThrownBy(() -> DEFAULT.withCharset(StandardCharsets.UTF_16))
        .hasMessageContaining("ASCII");
    assertThatThrownBy(() -> DEFAULT.encode(UriComponent.SCHEME, "a"))
        .hasMessageContaining("no escapes");
    assertThatThrownBy(() -> Uri.builder().encoding(DEFAULT.replacing(' ', "%2E")).addSegment("  "))
        .hasMessageContaining("a step in the path");
  }
}
