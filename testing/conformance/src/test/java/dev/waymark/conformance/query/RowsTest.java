package dev.waymark.conformance.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.routing.Router;
import dev.waymark.uri.Uri;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RowsTest {
  @QueryState
  record Part(@Default("1") int n) {}

  @QueryState
  record Line(String item, @Default("1") @Range(min = 1) int count, List<Part> parts) {
    Line {
      if (item.equals("gold") && count > 1) {
        throw new IllegalArgumentException("gold is sold singly");
      }
    }
  }

  @QueryState
  record Order(@Param(aliases = "l") @Size(max = 3) List<Line> lines) {}

  @WebApp(routes = Pages.class)
  @OpenApi(serve = true)
  static final class Pages {
    @Route("/")
    String show(@Param @Size(min = 1) List<Line> lines) {
      return lines.toString();
    }
  }

  private static final Router ROUTER = RowsTest_PagesRouter.builder().build();

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      lines[0].item=a&lines[1].item=b&lines[0].count=2 lines[0].item=a&lines[0].count=2&lines[1].item=b
      lines[10].item=c&lines[9].item=b&lines[002].item=a lines[0].item=a&lines[1].item=b&lines[2].item=c
      lines[999999999999999999].item=a lines[0].item=a
      L%5B0%5D%5BItem%5D=a&lines[0][parts][4][n]=2 lines[0].item=a&lines[0].parts[0].n=2
      lines[0].item=a&lines[0].parts[3]=&lines[0].parts[5].n=1 lines[0].item=a&lines[0].parts[0]=&lines[0].parts[1]=
      lines[0].item=a&lines[1].other=x&lines[2]x=1&lines=x lines[0].item=a
      """)
  void gapsCloseUpInTheOrderOfTheNumbers(String sent, String clean) {
    assertThat(RowsTest_OrderBinder.format(RowsTest_OrderBinder.parse(sent)))
        .isEqualTo(clean.replace("[", "%5B").replace("]", "%5D"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lines[7].count=2 | "lines[7].item": expected text, but it is missing
      lines[0].item=a&lines[0].parts[2].n=x | "lines[0].parts[2].n": expected a whole number
      lines[3].item=gold&lines[3].count=2 | "lines[3]": gold is sold singly
      lines[].item=a | lines: expected the number of a row, as in [0], got "[].item"
      lines[-1].item=a | lines: expected the number of a row
      lines[9999999999999999999].item=a | lines: expected the number of a row
      l[0].item=a&l[1].item=a&l[2].item=a&l[3].item=a | lines: expected 0 to 3 rows, got "4 rows"
      """)
  void aProblemNamesTheRowAsItWasSent(String sent, String message) {
    assertThatThrownBy(() -> RowsTest_OrderBinder.parse(sent)).hasMessageStartingWith(message);
  }

  @Test
  void lenientReadingDropsOnlyTheRowsThatCannotBeMade() {
    assertThat(
            RowsTest_OrderBinder.parseOrDefaults(
                    "lines[0].count=2&lines[x]=&lines[1].item=a&lines[1].count=x")
                .lines())
        .containsExactly(new Line("a", 1, List.of()));
  }

  @Test
  void aLinkBringsItsRowsToTheHandler() {
    List<Line> lines =
        List.of(new Line("a&b", 2, List.of(new Part(1), new Part(2))), new Line("", 1, List.of()));

    assertThat(
            ROUTER.handle(Request.of(HttpMethod.GET, RowsTest_PagesLinks.show(lines))).bodyText())
        .isEqualTo(lines.toString());
    assertThatThrownBy(() -> RowsTest_PagesLinks.show(List.of(new Line("a", 0, List.of()))))
        .hasMessageStartingWith("cannot write lines[0].count: ");
    assertThatThrownBy(() -> RowsTest_PagesLinks.show(List.of()))
        .hasMessageContaining("at least 1 rows");
  }

  @Test
  void mergingReplacesAllRows() {
    assertThat(
            RowsTest_OrderBinder.merge(
                Uri.parse("/?lines%5B4%5D.item=a&x=1"), new Order(List.of())))
        .hasToString("/?x=1");
  }

  @Test
  void theOpenApiDocumentHasASchemaForEachKeyOfARow() {
    JsonNode document =
        JsonMapper.shared()
            .readTree(ROUTER.handle(Request.of(HttpMethod.GET, "/openapi.json")).bodyText());
    JsonNode schema = document.requiredAt("/paths/~1/get/parameters/0/schema");

    assertThat(schema.get("description").asString())
        .isEqualTo("Numbered rows, as in `lines[0].item`. Each needs `item`. At least 1.");
    assertThat(schema.get("patternProperties").propertyNames())
        .zipSatisfy(
            List.of("lines[0].item", "lines[12].count", "lines[0].parts[1].n"),
            (pattern, key) -> assertThat(key).matches(pattern));
  }
}
