package dev.waymark.conformance.openapi;

import static dev.waymark.conformance.openapi.Served.DOCUMENT;
import static dev.waymark.conformance.openapi.Served.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Holds the schemas against what Jackson really writes. */
class SchemasTest {
  private static JsonNode schema(String name) {
    return DOCUMENT.requiredAt("/components/schemas/" + name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "book",
        "books",
        "tree",
        "bean",
        "times",
        "values",
        "sparse",
        "pin",
        "figures",
        "figure-page"
      })
  void aResponseFitsItsSchema(String route) {
    assertThat(Served.send(HttpMethod.GET, "/json/" + route).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({
    "Book, book, ''",
    "Bean, bean, ''",
    "Times, times, ''",
    "Values, values, ''",
    "Sparse, sparse, /0",
    "PageOfBook, books, ''",
    "Circle, figures, /0",
    "Dot, figures, /2"
  })
  void aSchemaHasJustThePropertiesThatAreWritten(String name, String route, String pointer) {
    List<String> described =
        schema(name).get("properties").properties().stream()
            .filter(property -> !property.getValue().has("writeOnly"))
            .map(Map.Entry::getKey)
            .toList();

    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            json(Served.get("/json/" + route).bodyText()).at(pointer).propertyNames());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Book       | {"book_id": 1, "long": false}
          Book       | {"book_id": "1", "title": "", "long": false}
          Book       | {"book_id": 1, "title": null, "long": false}
          Book       | {"book_id": 1, "title": "", "long": false, "format": "DIGITAL"}
          PageOfBook | {"items": [], "first": 1}
          Node       | {"name": "", "children": [{"name": 1, "children": []}]}
          Figure     | {"kind": "oval", "size": 1}
          Pin        | {"label": "", "x": 1}
          Bean       | {"count": 1, "total": 1, "key": "no uuid"}
          Isbn       | "978"
          """)
  void aSchemaRefusesWhatIsNeverWritten(String name, String value) {
    assertThat(Served.API.violations(schema(name), json(value))).isNotEmpty();
  }

  @Test
  void onlyAnObjectIsOfUnknownShape() {
    assertThat(
            Stream.of("Times", "Values")
                .flatMap(name -> schema(name).get("properties").properties().stream()))
        .filteredOn(property -> property.getValue().isEmpty())
        .extracting(Map.Entry::getKey)
        .containsExactly("anything");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Book/description                  | "A book."
          Book/properties/title/description | "what the `cover` says"
          Book/properties/pin/writeOnly     | true
          Book/properties/long/readOnly     | true
          Book/required                     | ["book_id", "title", "long"]
          Bean/properties/name/description  | "The name, once it is set."
          Bean/properties/password/writeOnly | true
          Times/properties/day/format       | "date"
          Times/properties/at/format        | "date-time"
          Figure/discriminator/propertyName | "kind"
          Figure/discriminator/mapping/square | "#/components/schemas/Square"
          """)
  void aSchemaSays(String pointer, String expected) {
    assertThat(schema(pointer)).isEqualTo(json(expected));
  }
}
