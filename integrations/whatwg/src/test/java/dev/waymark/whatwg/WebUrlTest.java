package dev.waymark.whatwg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.uri.Host;
import dev.waymark.uri.Parameter;
import dev.waymark.uri.Uri;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebUrlTest {
  private static final WebUrl PAGE = WebUrl.parse("https://shop.test/a/b?q#f");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          HTTP://0x7f.1:80\\a/../b        => http://127.0.0.1/b
          //other.test                    => https://other.test/
          ///other.test/x                 => https://other.test/x
          /\\other.test                   => https://other.test/
          '/\t/other.test'                => https://other.test/
          http:other.test                 => http://other.test/
          https:other.test                => https://shop.test/a/other.test
          https://shop.test\\@other.test  => https://shop.test/@other.test
          https://shop.test@other.test    => https://shop.test@other.test/
          ''                              => https://shop.test/a/b?q
          ?x y                            => https://shop.test/a/b?x%20y
          %2E%2e/é                        => https://shop.test/%C3%A9
          //Faß.de                        => https://xn--fa-hia.de/
          //[0:0:0:0:0:FFFF:1.2.128.4]    => https://[::ffff:102:8004]/
          ' JavaScript:alert(1)'          => javascript:alert(1)
          file:C|/../a                    => file:///C:/a
          app:/..//a                      => app:/.//a
          """)
  void goesWhereABrowserGoes(String text, String href) {
    assertThat(WebUrl.parse(text, PAGE)).hasToString(href).isEqualTo(WebUrl.parse(href));
    assertThat(WebUrl.tryParse(text, PAGE).orElseThrow()).hasSameHashCodeAs(WebUrl.parse(href));
  }

  @Test
  void hasTheGettersOfJavaScript() {
    assertThat(Getters.of(WebUrl.parse("https://al:p:w@Shop.test:8443/a b?q=1#top")))
        .containsOnly(
            Map.entry("href", "https://al:p%3Aw@shop.test:8443/a%20b?q=1#top"),
            Map.entry("origin", "https://shop.test:8443"),
            Map.entry("protocol", "https:"),
            Map.entry("username", "al"),
            Map.entry("password", "p%3Aw"),
            Map.entry("host", "shop.test:8443"),
            Map.entry("hostname", "shop.test"),
            Map.entry("port", "8443"),
            Map.entry("pathname", "/a%20b"),
            Map.entry("search", "?q=1"),
            Map.entry("hash", "#top"));
  }

  @Test
  void decodesTheQueryAsUrlSearchParamsDoes() {
    assertThat(WebUrl.parse("?a=b+c%2B&&d&=&e=%=%E9&f=%ED%A0%80#g", PAGE).searchParams().toList())
        .containsExactly(
            Parameter.of("a", "b c+"),
            Parameter.of("d", ""),
            Parameter.of("", ""),
            Parameter.of("e", "%=\uFFFD"),
            Parameter.of("f", "\uFFFD".repeat(3)));
  }

  @Test
  void loneSurrogatesStayApart() {
    assertThat(WebUrl.parse("/\uD83D\t\uDE00", PAGE).pathname()).isEqualTo("/%EF%BF%BD%EF%BF%BD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          /a                        => it has no scheme, and there is no base
          https://al:secret@        => the host is missing
          https://al:secret/x@a     => the port is not a number
          https://al:secret@a:65536 => the port is over 65535
          https://a%2Fb             => "/" is not allowed in the host
          https://a%00              => U+0000 is not allowed in the host
          https://%C2%AD            => only characters that are ignored
          https://a.1               => no IPv4 address: a part is no decimal
          https://1.2.3.4.5         => no IPv4 address: it has more than four parts
          https://1.2.65536         => no IPv4 address: a part is too large
          https://[1::2::3]         => has one "::" too many
          https://[v1.a]            => no IPv6 address
          https://%E9               => a character that no domain name may have
          https://xn--0.é           => not valid Punycode
          https://a%E2%80%8Db       => a zero-width joiner
          https://a%D9%8A           => right-to-left text
          https://%CC%81a           => starts with a combining mark
          """)
  void saysWhyItRefusesAndShowsNoPassword(String text, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WebUrl.parse(text))
        .withMessageStartingWith("invalid URL: ")
        .withMessageContaining(reason)
        .withMessageNotContaining("secret");
    assertThat(WebUrl.tryParse(text)).isEmpty();
  }

  @Test
  void boundsOnlyInternationalHosts() {
    assertThat(WebUrl.parse("http://" + "A".repeat(100_000)).hostname()).hasSize(100_000);
    assertThat(WebUrl.parse("http://" + "é.".repeat(2048)).hostname()).startsWith("xn--9ca.");
    assertThatThrownBy(() -> WebUrl.parse("http://" + "é.".repeat(2049)))
        .hasMessageContaining("over 4096 characters");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WebUrl.parse("http://" + "é".repeat(1001)))
        .withMessageContaining("too long for Punycode");
  }

  @ParameterizedTest
  @CsvSource({
    "https://shop.test:443/x, https://al@SHOP.test, true",
    "blob:https://shop.test/1, https://shop.test, true",
    "https://shop.test, http://shop.test, false",
    "https://shop.test, https://shop.test:8443, false",
    "https://shop.test, https://shop.test., false",
    "javascript:a, javascript:a, false",
    "file:///a, file:///a, false",
    "app://host, app://host, false"
  })
  void comparesOrigins(String one, String other, boolean same) {
    assertThat(WebUrl.parse(one).isSameOrigin(WebUrl.parse(other))).isEqualTo(same);
  }

  @Test
  void givesTheHostAType() {
    assertThat(WebUrl.parse("http://2130706433").typedHost())
        .contains(Host.of(new byte[] {127, 0, 0, 1}));
    assertThat(WebUrl.parse("http://[::1]").typedHost()).containsInstanceOf(Host.IpV6.class);
    assertThat(WebUrl.parse("http://a{b}").typedHost().map(Host::text)).contains("a{b}");
    assertThat(WebUrl.parse("file:///a").typedHost()).isEmpty();
    assertThat(WebUrl.parse("mailto:a@b").typedHost()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "https://%:%@a{b/|%?[]^#a#, https://%25:%25@a%7Bb/%7C%25?%5B%5D%5E#a%23",
    "app://%zz%41/\\, app://%25zz%41/%5C",
    "app:/.//a, app:/.//a",
    "data:a b, data:a%20b"
  })
  void escapesWhatAUriForbids(String text, String uri) {
    assertThat(WebUrl.parse(text).toUri()).hasToString(uri);
  }

  @ParameterizedTest
  @CsvSource({
    "HTTP://A.test:80, http://a.test/",
    "http://b%C3%BCcher.test, http://xn--bcher-kva.test/",
    "http://[::FFFF:1.2.3.4], http://[::ffff:102:304]/",
    "file://localhost/a, file:///a",
    "file:/a, file:///a",
    "urn:a:b, urn:a:b"
  })
  void takesAUriWhoseHostStays(String uri, String href) {
    assertThat(WebUrl.from(Uri.parse(uri))).hasToString(href);
  }

  @ParameterizedTest
  @CsvSource({
    "http:///other.test, no host, the host other.test",
    "http:other.test, no host, the host other.test",
    "http://0x7f.1, the host 0x7f.1, the host 127.0.0.1",
    "http://010.0.0.1, the host 010.0.0.1, the host 8.0.0.1",
    "http://%EF%BC%91, the host %EF%BC%91, the host 0.0.0.1",
    "file://C:/a, the host C, no host"
  })
  void refusesAUriWhoseHostWouldChange(String uri, String given, String found) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WebUrl.from(Uri.parse(uri)))
        .withMessage("the URI has %s, but a browser finds %s in it", given, found);
  }

  @Test
  void asciiHostsNeverLoadIcu() throws Exception {
    URL[] withoutIcu = {location(WebUrl.class), location(Uri.class)};
    try (URLClassLoader loader = new URLClassLoader(withoutIcu, null)) {
      Method parse = loader.loadClass(WebUrl.class.getName()).getMethod("parse", String.class);
      assertThat(parse.invoke(null, "https://XN--bcher-kva.%74est/é"))
          .hasToString("https://xn--bcher-kva.test/%C3%A9");
      assertThatThrownBy(() -> parse.invoke(null, "https://é"))
          .hasCauseInstanceOf(NoClassDefFoundError.class);
    }
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
