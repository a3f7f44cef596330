package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class UriPropertiesTest {
  /** RFC 3986, appendix B. */
  private static final Pattern SPLIT =
      Pattern.compile("(([^:/?#]+):)?(//([^/?#]*))?([^?#]*)(\\?([^#]*))?(#(.*))?");

  private static Arbitrary<String> joined(int most, String... pieces) {
    return Arbitraries.of(pieces).list().ofMaxSize(most).map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<String> noise() {
    return joined(
        10, "a", "1", "v", "http:", "//", "/", ":", "::", "@", "[", "]", "?", "#", "%", "%41",
        "%E9", "%C3%A9", ".", "..", " ", "\\", "é", "😀", "\ud800", "\n", "&", "=", "+", ";", ",",
        "-", "1.2.3.4", ";base64");
  }

  @Provide
  Arbitrary<String> text() {
    return noise().filter(text -> !text.contains("\ud800"));
  }

  private static Arbitrary<Uri> uris(String... starts) {
    return Combinators.combine(
            Arbitraries.of(starts),
            joined(7, "/", "/", "a", "b", ".", "..", "/..", "%2e", "%7e", ":", "%2f"),
            Arbitraries.of("", "", "?", "?q", "#f", "?%71#"))
        .as((start, path, end) -> Uri.tryParse(start + path + end))
        .filter(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  @Provide
  Arbitrary<Uri> references() {
    return uris(
        "", "", "", "/", "x:", "x:/", "//h", "http://h/", "HTTP://u@H:80", "http://[0::1]/");
  }

  @Provide
  Arbitrary<Uri> hierarchical() {
    return uris("x:/", "http://h", "http://h/", "http://h/a/b/");
  }

  @Property(seed = "1", tries = 5000)
  void parsingPrintsTheInputAndSplitsItAsTheRfcDoes(@ForAll("noise") String text) {
    Optional<Uri> parsed = Uri.tryParse(text);
    if (parsed.isPresent()) {
      Uri uri = parsed.get();
      Matcher parts = SPLIT.matcher(text);
      assertThat(parts.matches()).isTrue();
      assertThat(uri)
          .hasToString(text)
          .isEqualTo(uri.toBuilder().build())
          .isEqualTo(Uri.parseLenient(text));
      assertThat(uri.scheme().orElse(null)).isEqualTo(parts.group(2));
      assertThat(uri.encodedAuthority().orElse(null)).isEqualTo(parts.group(4));
      assertThat(uri.encodedPath()).isEqualTo(parts.group(5));
      assertThat(uri.encodedQuery().orElse(null)).isEqualTo(parts.group(7));
      assertThat(uri.encodedFragment().orElse(null)).isEqualTo(parts.group(9));
      assertThat(Uri.parseIri(uri.toIri()).isEquivalentTo(uri)).isTrue();
    }
  }

  @Property(seed = "2", tries = 3000)
  void onlyTheDocumentedExceptionEscapes(@ForAll("noise") String noise) {
    List<Function<String, Object>> parsers =
        List.of(
            Uri::parse,
            Uri::parseIri,
            Uri::parseLenient,
            Host::parse,
            Authority::parse,
            Urn::parse,
            DataUri::parse,
            ScpAddress::parse,
            Parameters::parse,
            text -> Mailto.parse(text).recipients(),
            text -> UriEncoding.DEFAULT.decode(UriComponent.QUERY, text));
    for (String start : List.of("", "//[", "urn:ab:", "data:", "mailto:")) {
      String text = start + noise;
      for (Function<String, Object> parser : parsers) {
        try {
          assertThat(parser.apply(text)).isNotNull();
        } catch (UriSyntaxException e) {
          assertThat(e.index()).isBetween(0, text.length());
        }
      }
    }
  }

  @Property(seed = "3", tries = 2000)
  void normalizingTwiceChangesNothing(@ForAll("references") Uri uri) {
    Uri normal = uri.normalize();
    assertThat(normal.normalize()).isEqualTo(normal);
    assertThat(normal.isUri()).isEqualTo(uri.isUri());
    assertThat(normal.authority().isPresent()).isEqualTo(uri.authority().isPresent());
  }

  @Property(seed = "4", tries = 3000)
  void normalizingAgreesWithResolving(
      @ForAll("hierarchical") Uri base, @ForAll("references") Uri reference) {
    assertThat(base.normalize().resolve(reference.normalize()).normalize())
        .isEqualTo(base.resolve(reference).normalize());
  }

  @Property(seed = "5", tries = 5000)
  void resolvingUndoesRelativizing(
      @ForAll("references") Uri base, @ForAll("references") Uri target) {
    assertThat(base.resolve(base.relativize(target))).isEqualTo(base.resolve(target));
  }

  @Property(seed = "6")
  void builtTextStaysInItsComponent(@ForAll("text") String text) {
    Uri uri =
        Uri.builder()
            .user(text)
            .password(text)
            .host("h")
            .addSegment("s" + text)
            .addMatrixParameter(text, text)
            .addParameter(text, text)
            .fragment(text)
            .build();
    assertThat(List.of(uri.user(), uri.password(), uri.fragment())).containsOnly(Optional.of(text));
    assertThat(uri.encodedHost()).contains("h");
    assertThat(uri.segments()).hasSize(1);
    assertThat(uri.segmentName(0)).isEqualTo("s" + text);
    assertThat(uri.parameters().toList()).containsExactly(Parameter.of(text, text));
    assertThat(uri.matrixParameters(0)).isEqualTo(uri.parameters());
  }

  @Property(seed = "7")
  void aPathNeverBecomesASchemeOrAHost(@ForAll("text") String path) {
    Uri uri = Uri.parse("").withPath(path);
    assertThat(List.of(uri.scheme(), uri.host(), uri.query(), uri.fragment()))
        .containsOnly(Optional.empty());
    assertThat(uri.path()).isIn(path, "./" + path, "/." + path);
  }
}
