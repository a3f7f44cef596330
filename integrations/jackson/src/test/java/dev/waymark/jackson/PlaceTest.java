package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.json.JsonMapper;

class PlaceTest {
  /** Each object of a valid body may need its path, so a client must not choose what that costs. */
  @Test
  void aPathIsBuiltOnceAndNoLongerThanAProblemShows() {
    String key = "k".repeat(5000);
    try (JsonParser parser = JsonMapper.shared().createParser(bytes("{'" + key + "':{}}"))) {
      parser.nextToken();
      parser.nextValue();
      Place place = Place.around(DeclaredType.ANY).enter(parser, false, Map.of());
      assertThat(place.path()).isEqualTo(key.substring(0, 201)).isSameAs(place.path());
      assertThat(place.pathOf(key)).isEqualTo(place.path());
    }
  }
}
