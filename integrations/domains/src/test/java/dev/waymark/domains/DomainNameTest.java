package dev.waymark.domains;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.PublicData;
import dev.waymark.uri.Uri;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DomainNameTest {
  @Test
  void agreesWithTheCasesOfThePublicSuffixList() throws IOException {
    Path file = PublicData.file("public-suffix-cases.txt");
    List<String> cases =
        Files.readAllLines(file).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("//"))
            .toList();
    assertThat(cases)
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String host = line.substring(0, line.indexOf(' '));
              assertThat(
                      host
                          + " "
                          + DomainName.tryParse(host).flatMap(DomainName::apex).orElse("null"))
                  .isEqualTo(line);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "www.google.co.uk, co.uk uk, google.co.uk, www",
    "A.B.Example.COM., com, example.com, a.b",
    "me.github.io, github.io io, me.github.io,",
    "b.c.kobe.jp, c.kobe.jp jp, b.c.kobe.jp,",
    "co.uk, co.uk uk, ,",
    "_dmarc.example.com, com, example.com, _dmarc",
    "a.b.unlisted, unlisted, b.unlisted, a",
    "www.食狮.公司.cn, 公司.cn cn, 食狮.公司.cn, www"
  })
  void splitsAName(String text, String suffixes, String apex, String subdomain) {
    DomainName name = DomainName.parse(text);
    assertThat(String.join(" ", name.publicSuffixes())).isEqualTo(suffixes);
    assertThat(name.publicSuffix()).isEqualTo(name.publicSuffixes().get(0));
    assertThat(name.isPublicSuffix()).isEqualTo(apex == null);
    assertThat(name.apex()).isEqualTo(Optional.ofNullable(apex));
    assertThat(name.subdomain()).isEqualTo(Optional.ofNullable(subdomain));
    assertThat(String.join(".", name.subdomains())).isEqualTo(name.subdomain().orElse(""));
  }

  @Test
  void takesTheLongestNameOfOddLabels() {
    assertThat(DomainName.parse("_.".repeat(123) + "a.co.uk").apex()).contains("a.co.uk");
  }

  @Test
  void bothSpellingsAreOneName() {
    DomainName name = DomainName.of(Uri.parseIri("https://Faß.de/")).orElseThrow();
    assertThat(name).hasToString("faß.de").isEqualTo(DomainName.parse("xn--fa-hia.de"));
    assertThat(name.labels()).containsExactly("faß", "de");
    assertThat(name.toAscii()).isEqualTo("xn--fa-hia.de");
    assertThat(DomainName.parse("xn--fa-hia.de").toUnicode()).isEqualTo("faß.de");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/a",
        "file:///a",
        "//.",
        "//1.2.3.4",
        "//[::1]",
        "//[v1.a]",
        "//%E9.de",
        "//a..de"
      })
  void notEveryUriHasADomainName(String text) {
    assertThat(DomainName.of(Uri.parse(text))).isEmpty();
  }
}
