package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencesTest {
  private static final Uri BASE = Uri.parse("http://a/b/c/d;p?q");

  @ParameterizedTest
  @CsvSource({
    "g:h, g:h",
    "g, http://a/b/c/g",
    "./g, http://a/b/c/g",
    "g/, http://a/b/c/g/",
    "/g, http://a/g",
    "//g, http://g",
    "?y, http://a/b/c/d;p?y",
    "g?y, http://a/b/c/g?y",
    "#s, http://a/b/c/d;p?q#s",
    "g#s, http://a/b/c/g#s",
    "g?y#s, http://a/b/c/g?y#s",
    ";x, http://a/b/c/;x",
    "g;x, http://a/b/c/g;x",
    "g;x?y#s, http://a/b/c/g;x?y#s",
    "'', http://a/b/c/d;p?q",
    "., http://a/b/c/",
    "./, http://a/b/c/",
    ".., http://a/b/",
    "../, http://a/b/",
    "../g, http://a/b/g",
    "../.., http://a/",
    "../../, http://a/",
    "../../g, http://a/g",
    "../../../g, http://a/g",
    "../../../../g, http://a/g",
    "/./g, http://a/g",
    "/../g, http://a/g",
    "g., http://a/b/c/g.",
    ".g, http://a/b/c/.g",
    "g.., http://a/b/c/g..",
    "..g, http://a/b/c/..g",
    "./../g, http://a/b/g",
    "./g/., http://a/b/c/g/",
    "g/./h, http://a/b/c/g/h",
    "g/../h, http://a/b/c/h",
    "g;x=1/./y, http://a/b/c/g;x=1/y",
    "g;x=1/../y, http://a/b/c/y",
    "g?y/./x, http://a/b/c/g?y/./x",
    "g?y/../x, http://a/b/c/g?y/../x",
    "g#s/./x, http://a/b/c/g#s/./x",
    "g#s/../x, http://a/b/c/g#s/../x",
    "http:g, http:g"
  })
  void resolvesEveryExampleOfRfc3986(String reference, String expected) {
    assertThat(BASE.resolve(reference)).hasToString(expected);
  }

  @Test
  void nonStrictResolutionIgnoresTheSameScheme() {
    assertThat(BASE.resolveNonStrict(Uri.parse("HTTP:g"))).hasToString("http://a/b/c/g");
    assertThat(BASE.resolveNonStrict(Uri.parse("g:h"))).hasToString("g:h");
  }

  @ParameterizedTest
  @CsvSource({
    "http://a, b, http://a/b",
    "http://a/b#f, '', http://a/b",
    "http://a/b/c/, %2e%2E/d, http://a/b/d",
    "x:/a, ..//evil.test, x:/.//evil.test",
    "x:a/b, c, x:a/c",
    "x:, mid/content=5/../6, x:mid/6",
    "/a/b, ../../c, /c",
    "a/b, ../../c, ../c"
  })
  void resolvesAgainstOtherBases(String base, String reference, String expected) {
    assertThat(Uri.parse(base).resolve(reference)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "http://a/b/c/g, g",
    "http://a/b/c/, ./",
    "http://a/b/x/y, ../x/y",
    "http://a/, ../../",
    "http://a/b/c/d;p?q#s, #s",
    "http://a/b/c/d;p?y, ?y",
    "http://a/b/c/d;p, d;p",
    "http://a/b/c/x:y, ./x:y",
    "http://a/b/c//x, .//x",
    "http://a/b/cc, ../cc",
    "http://a, http://a",
    "https://a/b, https://a/b",
    "http://z/b, http://z/b"
  })
  void relativizes(String target, String expected) {
    assertThat(BASE.relativize(Uri.parse(target))).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"http://a/b?c#d, /b?c#d", "http://a?c, /?c", "http://a//evil.test, /.//evil.test"})
  void goesFromAbsoluteToRelativeAndBack(String text, String relative) {
    Uri uri = Uri.parse(text);
    assertThat(uri.toRelative()).hasToString(relative);
    assertThat(Uri.parse("http://a").resolve(uri.toRelative()).normalize())
        .isEqualTo(uri.normalize());
  }

  @ParameterizedTest
  @CsvSource({
    "eXAMPLE://a/./b/../b/%63/%7bfoo%7d, example://a/b/c/%7Bfoo%7D",
    "HTTP://U%7e@EX%41.%c3%a9:0080, http://U~@exa.%C3%A9/",
    "https://a:/?%7e%2f#%7e, https://a/?~%2F#~",
    "https://a:080, https://a:80/",
    "x://a:00, x://a:0",
    "//[0:0:0:0:0:0:0:A]:80, //[::a]:80",
    "/a/%2E%2e/b, /b",
    "x:/a/..//b, x:/.//b",
    "/..//b, /.//b",
    "a/../../b, ../b",
    "a/.., ./",
    "a/../b:c, ./b:c",
    "%61%3a, a%3A"
  })
  void normalizes(String text, String expected) {
    Uri uri = Uri.parse(text);
    assertThat(uri.normalize()).hasToString(expected);
    assertThat(uri.isNormalized()).isFalse();
    assertThat(Uri.parse(expected).isNormalized()).isTrue();
    assertThat(uri.isEquivalentTo(Uri.parse(expected))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"/a, /A", "/a, /a?", "/a, /a#", "/a%2Fb, /a/b", "//u@h, //U@h", "'', ."})
  void keepsApartWhatDiffers(String one, String other) {
    assertThat(Uri.parse(one).isEquivalentTo(Uri.parse(other))).isFalse();
  }

  /** Quadratic work on these would take hours, and recursion would overflow the stack. */
  @Test
  void copesWithAMillionSegments() {
    int n = 1_000_000;
    Uri deep = Uri.parse("http://h" + "/a".repeat(n) + "/");
    Uri up = deep.relativize(Uri.parse("http://h/b"));
    assertThat(up.toString()).hasSize(3 * n + 1);
    assertThat(deep.resolve(up)).hasToString("http://h/b");
    assertThat(up.isNormalized()).isTrue();
    assertThat(deep.segments()).hasSize(n + 1);
    assertThat(Uri.parseLenient("?" + "%é".repeat(n)).parameters().toList().get(0).name())
        .hasSize(2 * n);
    assertThat(
            UriEncoding.DEFAULT.withTolerantDecoding().decode(UriComponent.PATH, "%E9".repeat(n)))
        .hasSize(3 * n);
  }
}
