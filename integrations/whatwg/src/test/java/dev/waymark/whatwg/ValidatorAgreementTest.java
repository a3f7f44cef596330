package dev.waymark.whatwg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.routing.Link;
import dev.waymark.uri.Host;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriValidator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The runtime's own checks know nothing of this module, and must still agree with it. */
class ValidatorAgreementTest {
  private static final WebUrl PAGE = WebUrl.parse("https://page.test/a/b");
  private static final List<String> TEXTS =
      Stream.generate(new RandomUrls(2)::text).limit(20_000).toList();

  @Test
  void aBrowserFindsTheSameHostInWhatTheStandardValidatorTakes() {
    List<Uri> valid =
        TEXTS.stream()
            .flatMap(text -> Uri.tryParseLenient(text).stream())
            .filter(UriValidator.standard()::isValid)
            .toList();
    assertThat(valid)
        .hasSizeGreaterThan(2000)
        .allSatisfy(
            uri ->
                WebUrl.tryParse(uri.toString(), PAGE)
                    .ifPresent(url -> assertThat(url.typedHost()).isEqualTo(expectedHost(uri))));
  }

  private static Optional<Host> expectedHost(Uri uri) {
    Uri target = PAGE.toUri().resolve(uri).normalize();
    return target.scheme().orElseThrow().equals("file")
            && target.host().equals(Host.tryParse("localhost"))
        ? Optional.empty()
        : target.host().filter(host -> !host.toString().isEmpty());
  }

  @Test
  void aBrowserStaysOnTheSiteForEachLinkThoughNotForItsOriginalText() {
    List<String> leaving = new ArrayList<>();
    for (String text : TEXTS) {
      Link link;
      try {
        link = Link.parse(text);
      } catch (IllegalArgumentException refused) {
        continue;
      }
      assertThat(WebUrl.parse(link.toString(), PAGE).origin()).as(text).isEqualTo(PAGE.origin());
      WebUrl.tryParse(text, PAGE)
          .filter(url -> !url.isSameOrigin(PAGE))
          .ifPresent(url -> leaving.add(text));
    }
    assertThat(leaving).isNotEmpty();
  }
}
