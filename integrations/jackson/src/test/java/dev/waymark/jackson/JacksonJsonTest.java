package dev.waymark.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.http.Json;
import dev.waymark.query.BindingException;
import dev.waymark.routing.Link;
import dev.waymark.routing.WebSocketLink;
import dev.waymark.uri.Uri;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;

class JacksonJsonTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  interface Animal {}

  record Cat(int lifeCount) implements Animal {}

  record Visit(Uri page, LocalDate day, Optional<String> note) {}

  private final Json json = Json.installed();

  @Test
  void writesAndReadsUrisDatesAndOptionals() {
    Visit visit = new Visit(Uri.parse("/a%20b"), LocalDate.of(2024, 5, 1), Optional.of("é"));
    byte[] bytes = json.write(visit, Visit.class);
    assertThat(bytes)
        .asString(UTF_8)
        .isEqualTo("{\"page\":\"/a%20b\",\"day\":\"2024-05-01\",\"note\":\"é\"}");
    assertThat(json.read(bytes, Visit.class)).isEqualTo(visit);
  }

  record Panel(
      Link next,
      WebSocketLink feed,
      DateRange days,
      InstantRange outage,
      RelativeDate since,
      RelativeDateRange window,
      Map<Uri, Integer> hits) {}

  @Test
  void linksAndDateValuesAreTheirText() {
    String text =
        "{'next':'/a?b=c','feed':'/live','days':'2024-01-01..','outage':'..2024-01-01T10:00:00Z','since':'now-7d','window':'now/M..now','hits':{'/a':1}}"
            .replace('\'', '"');
    Object panel = json.read(text.getBytes(UTF_8), Panel.class);
    assertThat(json.write(panel, Panel.class)).asString(UTF_8).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"//other.test", "https://other.test", "other.test"})
  void noMapperMakesALinkThatLeavesTheSite(String text) {
    byte[] body = ('"' + text + '"').getBytes(UTF_8);
    for (Json each : List.of(json, new JacksonJson(new JsonMapper()))) {
      assertThatThrownBy(() -> each.read(body, Link.class)).isInstanceOf(BindingException.class);
    }
  }

  @Test
  void theDeclaredElementTypeKeepsPolymorphism() {
    assertThat(json.write(List.of(new Cat(9)), new TypeReference<List<Animal>>() {}.getType()))
        .asString(UTF_8)
        .isEqualTo("[{\"kind\":\"Cat\",\"lifeCount\":9}]");
  }

  record Order(int count, DayOfWeek day, String note) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "{\"count\":1.9} | count: expected a whole number",
        "{\"day\":0} | day: expected one of \"MONDAY\", \"TUESDAY\"",
        "{\"note\":[]} | note: expected a string, got \"[\""
      })
  void aValueIsNeverBentToFit(String body, String message) {
    assertThatThrownBy(() -> json.read(body.getBytes(UTF_8), Order.class))
        .hasMessageStartingWith(message);
  }

  @Test
  void usesTheMapperThatItIsGiven() {
    Json snake =
        new JacksonJson(
            JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .build());
    assertThat(snake.write(new Cat(9), Cat.class)).asString(UTF_8).contains("life_count");
  }

  @Test
  void tellsTheClientsFaultFromTheApplications() {
    assertThatThrownBy(() -> json.read("{\"page\":\"a b\"}".getBytes(UTF_8), Visit.class))
        .isInstanceOf(BindingException.class)
        .hasMessageContaining("page")
        .hasMessageNotContaining("Visit");
    assertThatThrownBy(() -> json.read("[".repeat(100_000).getBytes(UTF_8), Object.class))
        .isInstanceOf(BindingException.class);
    assertThatThrownBy(() -> json.read("{}".getBytes(UTF_8), Runnable.class))
        .isInstanceOf(InvalidDefinitionException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"/\\\\other.test\"", "\"/\\t/other.test\""})
  void aMapperThatCallsTheConstructorCannotPassWhatBrowsersReadAsTwoSlashes(String body) {
    assertThatThrownBy(
            () -> new JacksonJson(new JsonMapper()).read(body.getBytes(UTF_8), Link.class))
        .hasMessage("the body: a link starts with exactly one slash");
  }
}
