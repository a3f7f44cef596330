package dev.waymark.whatwg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.uri.Uri;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WebUrlPropertiesTest {
  static void assertRoundTrips(WebUrl url) {
    assertThat(Getters.of(WebUrl.parse(url.href()))).isEqualTo(Getters.of(url));
    Uri uri = url.toUri();
    assertThat(uri.host().filter(host -> !host.toString().isEmpty())).isEqualTo(url.typedHost());
    WebUrl back = WebUrl.from(uri);
    assertThat(back.typedHost()).isEqualTo(url.typedHost());
    assertThat(back.port()).isEqualTo(url.port());
    if (url.scheme.isSpecial()) {
      assertThat(back.hostname()).isEqualTo(url.hostname());
    }
  }

  @Test
  void whatParsesReadsBackAndKeepsItsHostAsAUri() {
    RandomUrls random = new RandomUrls(1);
    List<WebUrl> urls =
        Stream.generate(
                () ->
                    WebUrl.tryParse(random.base())
                        .map(base -> WebUrl.tryParse(random.text(), base))
                        .orElseGet(() -> WebUrl.tryParse(random.text())))
            .limit(10_000)
            .flatMap(url -> url.stream())
            .toList();
    assertThat(urls).hasSizeGreaterThan(3000).allSatisfy(WebUrlPropertiesTest::assertRoundTrips);
  }
}
