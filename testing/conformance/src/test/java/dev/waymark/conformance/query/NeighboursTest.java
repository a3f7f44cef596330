package dev.waymark.conformance.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters of one class that differ in a single setting each keep their own. */
class NeighboursTest {
  @WebApp(routes = Pages.class)
  static final class Pages {
    @Route("/plain")
    String plain(@Param List<String> tag) {
      return String.join("|", tag);
    }

    @Route("/commas")
    String commas(@Param(commaSeparated = true) List<String> tag) {
      return String.join("|", tag);
    }

    @Route("/sized")
    String sized(@Param @Size(max = 1) List<String> tag) {
      return String.join("|", tag);
    }

    @Route("/aliased")
    String aliased(@Param(aliases = "t") List<String> tag) {
      return String.join("|", tag);
    }

    @Route("/quiet")
    String quiet(@Param @Default("1") int page) {
      return "" + page;
    }

    @Route("/loud")
    String loud(@Param @Default(value = "1", alwaysWrite = true) int page) {
      return "" + page;
    }

    @Route("/first")
    String first(@Param @Default("a") String a, @Param @Default("b") String b) {
      return a + b;
    }

    @Route("/second")
    String second(@Param @Default("a") String a, @Param @Default("c") String b) {
      return a + b;
    }
  }

  private static final Router ROUTER = NeighboursTest_PagesRouter.builder().build();

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "/plain?tag=x,y&t=z x,y",
        "/commas?tag=x,y x|y",
        "/aliased?t=z z",
        "/first ab",
        "/second ac"
      })
  void eachIsReadByItsOwnSettings(String target, String received) {
    assertThat(get(target).bodyText()).isEqualTo(received);
  }

  @Test
  void aSizeHoldsOnlyWhereItIsDeclared() {
    assertThat(get("/plain?tag=x&tag=y").status()).isEqualTo(200);
    assertThat(get("/sized?tag=x&tag=y").status()).isEqualTo(400);
  }

  @Test
  void eachIsWrittenByItsOwnSettings() {
    assertThat(NeighboursTest_PagesLinks.plain(List.of("x", "y")))
        .hasToString("/plain?tag=x&tag=y");
    assertThat(NeighboursTest_PagesLinks.commas(List.of("x", "y"))).hasToString("/commas?tag=x,y");
    assertThat(NeighboursTest_PagesLinks.quiet(1)).hasToString("/quiet");
    assertThat(NeighboursTest_PagesLinks.loud(1)).hasToString("/loud?page=1");
  }

  private static Response get(String target) {
    return ROUTER.handle(Request.of(HttpMethod.GET, target));
  }
}
