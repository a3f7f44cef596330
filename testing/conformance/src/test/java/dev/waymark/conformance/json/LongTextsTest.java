package dev.waymark.conformance.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.waymark.http.Json;
import dev.waymark.query.BindingException;
import jakarta.validation.constraints.Pattern;
import org.junit.jupiter.api.Test;

/** A client chooses how often the group of a pattern repeats. */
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
}
