package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.testing.PublicData;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UriConformanceTest {
  private static final Pattern STRING_CASE =
      Pattern.compile("\"data\": \"((?:[^\"\\\\]|\\\\.)*)\",\\s*\"valid\": (true|false)");

  @ParameterizedTest
  @CsvSource({"uri.json, URI", "iri.json, IRI", "ipv6.json, IPV6_ADDRESS"})
  void agreesWithTheJsonSchemaSuite(String file, UriRule rule) throws IOException {
    String json = Files.readString(PublicData.file("formats/" + file));
    int cases = 0;
    for (Matcher found = STRING_CASE.matcher(json); found.find(); cases++) {
      // A properties file has the same escapes as JSON. The x protects leading spaces.
      Properties unescaped = new Properties();
      unescaped.load(new StringReader("data=x" + found.group(1)));
      String text = unescaped.getProperty("data").substring(1);
      assertThat(rule.matches(text)).as(text).isEqualTo(Boolean.parseBoolean(found.group(2)));
    }
    assertThat(cases).isPositive().isEqualTo(json.split("\"data\": \"", -1).length - 1);
  }

  @Test
  void everyRealUrlParsesLenientlyOrGetsAClearError() throws IOException {
    List<String> lines = Files.readAllLines(PublicData.file("urls.txt"));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      if (line.startsWith("https://\"")) {
        assertThatThrownBy(() -> Uri.parseLenient(line))
            .isInstanceOf(UriSyntaxException.class)
            .hasMessageStartingWith("invalid host at index 8");
      } else {
        Uri uri = Uri.parseLenient(line);
        assertThat(Uri.parse(uri.toString())).isEqualTo(uri);
        Uri.tryParse(line).ifPresent(strict -> assertThat(uri).hasToString(line));
        assertThat(uri.normalize().isNormalized()).as(line).isTrue();
      }
    }
  }
}
