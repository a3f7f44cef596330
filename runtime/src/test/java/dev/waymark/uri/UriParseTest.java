package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UriParseTest {
  @Test
  void givesEachComponentEncodedAndDecoded() {
    String text = "HTTPS://a%20l:p%40:w@B%C3%BCro.test:08443/a%2Fb/c+d/?q=%C3%A9+1#x%20y";
    Uri uri = Uri.parse(text);
    assertThat(uri.toString()).isSameAs(text);
    assertThat(uri.scheme()).contains("HTTPS");
    assertThat(uri.encodedAuthority()).contains("a%20l:p%40:w@B%C3%BCro.test:08443");
    assertThat(uri.encodedUser()).contains("a%20l");
    assertThat(uri.user()).contains("a l");
    assertThat(uri.encodedPassword()).contains("p%40:w");
    assertThat(uri.password()).contains("p@:w");
    assertThat(uri.encodedHost()).contains("B%C3%BCro.test");
    assertThat(uri.host().map(Host::text)).contains("Büro.test");
    assertThat(uri.encodedPort()).contains("08443");
    assertThat(uri.port()).hasValue(8443);
    assertThat(uri.encodedPath()).isEqualTo("/a%2Fb/c+d/");
    assertThat(uri.path()).isEqualTo("/a/b/c+d/");
    assertThat(uri.encodedSegments()).containsExactly("a%2Fb", "c+d", "");
    assertThat(uri.segments()).containsExactly("a/b", "c+d", "");
    assertThat(uri.encodedQuery()).contains("q=%C3%A9+1");
    assertThat(uri.query()).contains("q=é+1");
    assertThat(uri.encodedFragment()).contains("x%20y");
    assertThat(uri.fragment()).contains("x y");
  }

  @ParameterizedTest
  @CsvSource({
    "'', , , , , '', ,",
    "//, , , '', , '', ,",
    "//@, '', , '', , '', ,",
    "//:@:?#, '', '', '', '', '', '', ''",
    "//u@h:1, u, , h, 1, '', ,",
    "a:b@c:1, , , , , b@c:1, ,",
    "file:///etc, , , '', , /etc, ,",
    "http://my_svc:8080, , , my_svc, 8080, '', ,",
    "//[::1]:80/@, , , [::1], 80, /@, ,",
    "?a:b#?, , , , , '', a:b, ?"
  })
  void absentDiffersFromEmpty(
      String text,
      String user,
      String password,
      String host,
      String port,
      String path,
      String query,
      String fragment) {
    Uri uri = Uri.parse(text);
    assertThat(uri.user()).isEqualTo(Optional.ofNullable(user));
    assertThat(uri.password()).isEqualTo(Optional.ofNullable(password));
    assertThat(uri.encodedHost()).isEqualTo(Optional.ofNullable(host));
    assertThat(uri.encodedPort()).isEqualTo(Optional.ofNullable(port));
    assertThat(uri.path()).isEqualTo(path);
    assertThat(uri.query()).isEqualTo(Optional.ofNullable(query));
    assertThat(uri.fragment()).isEqualTo(Optional.ofNullable(fragment));
  }

  @ParameterizedTest
  @CsvSource({
    "a:/b, true, true, false, false, false",
    "a://b#, true, false, false, false, false",
    "//a/b, false, false, true, false, false",
    "/a, false, false, false, true, false",
    "a/b:c, false, false, false, false, true",
    "'', false, false, false, false, true"
  })
  void knowsItsKind(
      String text,
      boolean uri,
      boolean absolute,
      boolean network,
      boolean rooted,
      boolean relative) {
    Uri parsed = Uri.parse(text);
    assertThat(parsed.isUri()).isEqualTo(uri);
    assertThat(parsed.canBeBase()).isEqualTo(absolute);
    assertThat(parsed.isNetworkPathReference()).isEqualTo(network);
    assertThat(parsed.isAbsolutePathReference()).isEqualTo(rooted);
    assertThat(parsed.isRelativePathReference()).isEqualTo(relative);
  }

  @ParameterizedTest
  @CsvSource({
    "?x=%3, QUERY, 3, two hexadecimal digits",
    ":a, SCHEME, 0, a scheme is a letter",
    "1http://a, SCHEME, 0, a scheme is a letter",
    "ht_tp://a, SCHEME, 2, a scheme is a letter",
    "//u[@h, USER, 3, percent-encoded",
    "//u:p@q@h, PASSWORD, 5, percent-encoded",
    "//a b, HOST, 3, not allowed",
    "//[::1, HOST, 6, never closed",
    "//[::1]x, HOST, 7, not allowed",
    "//[1::2::3], HOST, 7, too many",
    "//[::12345], HOST, 9, one to four",
    "//a:8o, PORT, 5, only digits",
    "/a|b, PATH, 2, write %7C",
    "/😀, PATH, 1, U+1F600",
    "/#a#, FRAGMENT, 3, write %23"
  })
  void anErrorGivesComponentIndexAndReason(
      String text, UriComponent component, int index, String reason) {
    UriSyntaxException e = catchThrowableOfType(UriSyntaxException.class, () -> Uri.parse(text));
    assertThat(e.component()).isEqualTo(component);
    assertThat(e.index()).isEqualTo(index);
    assertThat(e.reason()).contains(reason);
    assertThat(e).hasMessageContaining("at index " + index).hasMessageEndingWith(e.reason());
    assertThat(Uri.tryParse(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//u:ZZ^@h",
        "//u:ZZ^/Z@h",
        "//u:1/ZZ^@h",
        "//u:#ZZ^@h",
        "//u:^ZZ",
        "//u:ZZ@h/ ",
        "u:ZZ^@h"
      })
  void anErrorShowsNoPartOfAPassword(String text) {
    assertThatThrownBy(() -> Uri.parse(text))
        .hasNoCause()
        .hasMessageNotContainingAny("Z", "^", "5E");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " in ",
      quoteCharacter = '"',
      value = {
        "+-.: in aXa:",
        "-._~!$&'()*+,;=:/?# in //Xa@h",
        "-._~!$&'()*+,;=@/?# in //aXa",
        "0123456789@/?# in //a:1X1",
        "-._~!$&'()*+,;=:@/?# in /aXa",
        "-._~!$&'()*+,;=:@/?# in ?aXa",
        "-._~!$&'()*+,;=:@/? in #aXa"
      })
  void eachComponentTakesExactlyItsCharacters(String allowed, String template) {
    boolean takesLetters = !allowed.startsWith("0");
    for (char c = 0; c < 0x300; c++) {
      boolean alphanumeric = c < 128 && Character.isLetterOrDigit(c);
      String text = template.replace('X', c);
      boolean parses =
          Uri.tryParse(text).filter(uri -> uri.isUri() == template.endsWith(":")).isPresent();
      assertThat(parses)
          .as(text)
          .isEqualTo((alphanumeric && takesLetters) || allowed.indexOf(c) >= 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "' \thttp://a/b c\u00a0', http://a/b%20c",
    "http://bü.test/é?😀#é, http://b%C3%BC.test/%C3%A9?%F0%9F%98%80#%C3%A9",
    "/|{}^[]?a[]=|, /%7C%7B%7D%5E%5B%5D?a%5B%5D=%7C",
    "/100%?%3&%41, /100%25?%253&%41",
    "/#a#b, /#a%23b",
    "http://me@x.test:p w@[::1]:80/\\, http://me%40x.test:p%20w@[::1]:80/%5C",
    "example.com/a, example.com/a"
  })
  void lenientParsingEscapesWhatIsMisplaced(String text, String expected) {
    assertThat(Uri.parseLenient(text)).hasToString(expected);
    assertThat(Uri.tryParseLenient(text)).contains(Uri.parse(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "'  http://é é/', HOST, 10",
    "http://é:é, PORT, 9",
    "http://a.test\\@b.test, USER, 13",
    "é é:a, SCHEME, 0",
    "/é é\ud800, PATH, 4"
  })
  void aLenientErrorPointsIntoTheOriginalText(String text, UriComponent component, int index) {
    UriSyntaxException e =
        catchThrowableOfType(UriSyntaxException.class, () -> Uri.parseLenient(text));
    assertThat(e.component()).isEqualTo(component);
    assertThat(e.index()).isEqualTo(index);
    assertThat(Uri.tryParseLenient(text)).isEmpty();
  }

  @Test
  void anIriMapsToAUriAndBack() {
    String iri = "http://é@é.test/😀%2F?\ue000#é";
    Uri uri = Uri.parseIri(iri);
    assertThat(uri).hasToString("http://%C3%A9@%C3%A9.test/%F0%9F%98%80%2F?%EE%80%80#%C3%A9");
    assertThat(uri.toIri()).isEqualTo(iri);
  }

  @ParameterizedTest
  @ValueSource(ints = {' ', 0x85, 0x202E, 0xD800, 0xE000, 0xFFFE, 0x1FFFF, 0xE0001})
  void anIriRefusesWhatItsGrammarLacks(int c) {
    String text = "/éé" + Character.toString(c);
    assertThat(catchThrowableOfType(UriSyntaxException.class, () -> Uri.parseIri(text)).index())
        .isEqualTo(3);
    assertThat(Uri.tryParseIri(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/%E9", "/%E2%80%AE", "/%C0%AF", "/%EE%80%80", "/%20%C2%A0", "/%F0%9F"})
  void anIriKeepsEscapesThatAreNotVisibleText(String text) {
    assertThat(Uri.parse(text).toIri()).isEqualTo(text);
  }

  @Test
  void theDisplayFormIsDecodedButCannotMislead() {
    assertThat(
            Uri.parse("http://a.test%2F:pw@b.test/caf%C3%A9%20x%2F?q=%22%0A%E2%80%AE%E9")
                .toDisplayString())
        .isEqualTo("http://a.test%2F:***@b.test/café x%2F?q=\"%0A%E2%80%AE%E9");
  }

  @Test
  void decodingNeverInventsACharacter() {
    Uri uri = Uri.parse("http://a/b/caf%E9");
    assertThatThrownBy(uri::segments)
        .hasMessage("invalid path at index 14: the escapes are not UTF-8");
    assertThatThrownBy(uri::path).isInstanceOf(UriSyntaxException.class);
  }

  @Test
  void aPortIsWrittenImpliedOrTooLarge() {
    assertThat(Uri.parse("HTTPS://a:").port()).isEmpty();
    assertThat(Uri.parse("HTTPS://a:").effectivePort()).hasValue(443);
    assertThat(Uri.parse("x://a").effectivePort()).isEmpty();
    assertThatThrownBy(Uri.parse("http://a:4294967376")::effectivePort)
        .hasMessageContaining("too large");
  }

  @Test
  void convertsToAndFromTheJdk() {
    assertThat(Uri.from(URI.create("http://[::1]/é?a[]=1")))
        .hasToString("http://[::1]/%C3%A9?a%5B%5D=1");
    assertThat(Uri.parse("http://a/b%2F?c#d").toJavaUri())
        .isEqualTo(URI.create("http://a/b%2F?c#d"));
    assertThatThrownBy(Uri.parse("x://u:secret@[v1.a]")::toJavaUri)
        .isInstanceOf(IllegalStateException.class)
        .hasNoCause()
        .hasMessageNotContaining("secret");
  }

  @Test
  void sortsByTextInAgreementWithEquals() {
    List<Uri> uris = Stream.of("b:", "a:/b", "A:", "a:/b", "a:").map(Uri::parse).toList();
    assertThat(new TreeSet<>(uris)).map(Uri::toString).containsExactly("A:", "a:", "a:/b", "b:");
  }
}
