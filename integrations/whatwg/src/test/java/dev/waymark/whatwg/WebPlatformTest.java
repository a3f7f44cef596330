package dev.waymark.whatwg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.PublicData;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The cases of web-platform-tests, against which browsers are tested. */
class WebPlatformTest {
  private static List<JsonNode> cases(String file) {
    JsonNode all = JsonMapper.shared().readTree(PublicData.file("wpt/" + file));
    return all.valueStream().filter(JsonNode::isObject).toList();
  }

  private static Optional<WebUrl> parse(JsonNode test) {
    String input = test.get("input").asString();
    return test.get("base").isNull()
        ? WebUrl.tryParse(input)
        : WebUrl.tryParse(input, WebUrl.parse(test.get("base").asString()));
  }

  @Test
  void readsEveryUrlAsBrowsersMust() {
    assertThat(cases("urltestdata.json"))
        .isNotEmpty()
        .allSatisfy(
            test -> {
              Optional<WebUrl> url = parse(test);
              assertThat(url.isEmpty()).as("is refused").isEqualTo(test.has("failure"));
              url.ifPresent(parsed -> assertGetters(parsed, test));
            });
  }

  private static void assertGetters(WebUrl url, JsonNode test) {
    Getters.of(url)
        .forEach(
            (name, value) -> {
              if (test.has(name)) {
                assertThat(value).as(name).isEqualTo(test.get(name).asString());
              }
            });
    if (test.has("searchParams")) {
      assertThat(
              url.searchParams().toList().stream()
                  .map(pair -> encode(pair.name()) + "=" + encode(pair.value().orElseThrow()))
                  .collect(joining("&")))
          .isEqualTo(test.get("searchParams").asString());
    }
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  @Test
  void everyUrlReadsBackAndKeepsItsHostAsAUri() {
    assertThat(cases("urltestdata.json").stream().flatMap(test -> parse(test).stream()))
        .isNotEmpty()
        .allSatisfy(WebUrlPropertiesTest::assertRoundTrips);
  }

  @Test
  void mapsEveryHostToAsciiAsBrowsersMust() {
    assertThat(cases("toascii.json"))
        .isNotEmpty()
        .allSatisfy(
            test -> {
              String text = "https://" + test.get("input").asString() + "/x";
              JsonNode ascii = test.get("output");
              assertThat(WebUrl.tryParse(text).map(WebUrl::hostname))
                  .isEqualTo(ascii.isNull() ? Optional.empty() : Optional.of(ascii.asString()));
            });
  }
}
