package dev.waymark.domains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.uri.Uri;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PunycodeTest {
  @ParameterizedTest
  @CsvSource({
    "faß.de, xn--fa-hia.de, faß.de",
    "BÜCHER。example, xn--bcher-kva.example, bücher.example",
    "βόλος.com, xn--nxasmm1c.com, βόλος.com",
    "r3---sn.My_Svc., r3---sn.my_svc., r3---sn.my_svc."
  })
  void convertsBothWays(String name, String ascii, String unicode) {
    assertThat(Punycode.toAscii(name)).isEqualTo(ascii);
    assertThat(Punycode.toUnicode(ascii)).isEqualTo(unicode);
  }

  @Test
  void convertsOnlyTheHostOfAUri() {
    Uri ascii = Punycode.toAscii(Uri.parseIri("https://u@faß.de:1/ß"));
    assertThat(ascii).hasToString("https://u@xn--fa-hia.de:1/%C3%9F");
    assertThat(Punycode.toUnicode(ascii).toIri()).isEqualTo("https://u@faß.de:1/ß");
    assertThat(Punycode.toAscii(Uri.parse("//[0::1]"))).hasToString("//[0::1]");
    assertThat(Punycode.toAscii(Uri.parse("file:///a"))).hasToString("file:///a");
  }

  static Stream<Arguments> invalid() {
    return Stream.of(
        arguments("", "empty label"),
        arguments("a..b", "empty label"),
        arguments("a.test／b", "U+002F"),
        arguments("xn--0.de", "not valid Punycode"),
        arguments("aא.de", "right-to-left"),
        arguments("a\u200db.de", "joiner"),
        arguments("\ud800.de", "not allowed"),
        arguments("a".repeat(64), "label too long"),
        arguments("㍿".repeat(900), "too long"),
        arguments("é".repeat(100_000), "too long"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("invalid")
  void saysWhyANameIsInvalid(String name, String reason) {
    assertThatThrownBy(() -> Punycode.toAscii(name))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
  }
}
