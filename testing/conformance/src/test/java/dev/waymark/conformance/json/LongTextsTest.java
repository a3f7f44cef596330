package dev.waymark.conformance.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.waymark.http.Json;
import dev.waymark.query.BindingException;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import org.hibernate.validator.constraints.URL;
import org.junit.jupiter.api.Test;

/** A client chooses how often the group of a pattern repeats, and how long a number is. */
class LongTextsTest {
  record Article(@Pattern(regexp = "[a-z]+(-[a-z]+)*") String slug) {}

  private static byte[] withWords(int count) {
    return ("{\"slug\": \"a" + "-a".repeat(count - 1) + "\"}").getBytes(UTF_8);
  }

  @Test
  void aTextThatOverflowsTheMatcherIsRefused() {
    Json json = Json.installed();
    assertThat(json.read(withWords(2), Article.class)).isEqualTo(new Article("a-a"));
    assertThatExceptionOfType(BindingException.class)
        .isThrownBy(() -> json.read(withWords(400_000), Article.class))
        .withMessageContaining("slug");
  }

  record Site(@URL(regexp = "https://([a-z]|[./])+") String text) {}

  record Zip(@Digits(integer = 5, fraction = 0) String text) {}

  record Price(@DecimalMin("0.01") String text) {}

  record Count(@Positive String text) {}

  private static Object read(Class<?> type, String text) {
    return Json.installed().read(("{\"text\": \"" + text + "\"}").getBytes(UTF_8), type);
  }

  private static void assertRefused(Class<?> type, String text) {
    assertThatExceptionOfType(BindingException.class)
        .isThrownBy(() -> read(type, text))
        .withMessageContaining("text");
  }

  @Test
  void aUrlThatOverflowsTheMatcherIsRefused() {
    assertThat(read(Site.class, "https://a.example")).isEqualTo(new Site("https://a.example"));
    assertRefused(Site.class, "https://a.example/" + "a".repeat(400_000));
  }

  @Test
  void aNumberInATextHasTheLimitsOfANumber() {
    assertThat(read(Zip.class, "01234")).isEqualTo(new Zip("01234"));
    assertThat(read(Price.class, "1".repeat(1000))).isInstanceOf(Price.class);
    assertRefused(Zip.class, "1e2147483647");
    assertRefused(Price.class, "1".repeat(1001));
    assertRefused(Count.class, "1".repeat(1001));
  }
}
