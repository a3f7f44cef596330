package dev.waymark.conformance.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.routing.Router;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DecimalBoundsTest {
  record Price(@Range(decimalMin = "0.01") BigDecimal value) {}

  @QueryState
  record Dose(
      @Range(decimalMin = "0.1", decimalMax = "0.3") Optional<Double> share,
      @Range(decimalMax = "0.1") Optional<Float> single,
      @Range(decimalMax = "99.950") Optional<Price> price,
      @Range(decimalMin = "0.5", max = 3, decimalMax = "7.5") Optional<Integer> count,
      @Range(decimalMax = "1e20") Optional<BigInteger> huge) {}

  @WebApp(routes = Pages.class)
  @OpenApi(serve = true)
  static final class Pages {
    @Route("/{ratio}")
    void show(
        @Range(decimalMax = "1.5") double ratio,
        Dose dose,
        @Header @Range(decimalMin = "0.5") Optional<Double> weight) {}

    @Route(value = "/", method = HttpMethod.POST)
    void save(@Body Dose dose) {}
  }

  private static final Router ROUTER = DecimalBoundsTest_PagesRouter.builder().build();

  @ParameterizedTest
  @CsvSource({
    "share=0.1, 204",
    "share=0.3, 204",
    "share=0.09999, 400",
    "share=0.30000000000000004, 400",
    "single=0.1, 204",
    "single=0.10000001, 400",
    "price=0.010, 204",
    "price=99.95, 204",
    "price=0.0099, 400",
    "price=99.9500000000000000001, 400",
    "count=1, 204",
    "count=3, 204",
    "count=0, 400",
    "count=4, 400",
    "huge=100000000000000000000, 204",
    "huge=100000000000000000001, 400"
  })
  void holdInQueriesAndForms(String pair, int status) {
    assertThat(status(Request.of(HttpMethod.GET, "/1?" + pair))).isEqualTo(status);
    assertThat(
            status(
                Request.of(HttpMethod.POST, "/")
                    .withBody("application/x-www-form-urlencoded", pair)))
        .isEqualTo(status);
  }

  @Test
  void holdInPathsHeadersAndLinks() {
    assertThat(status(Request.of(HttpMethod.GET, "/1.5").withHeader("Weight", "0.5")))
        .isEqualTo(204);
    assertThat(status(Request.of(HttpMethod.GET, "/1.5").withHeader("Weight", "0.4")))
        .isEqualTo(400);
    assertThat(status(Request.of(HttpMethod.GET, "/1.51"))).isEqualTo(404);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DecimalBoundsTest_PagesLinks.show(1.51))
        .withMessageContaining("up to 1.5");
  }

  @Test
  void reachTheOpenApiDocument() {
    JsonNode document =
        JsonMapper.shared()
            .readTree(ROUTER.handle(Request.of(HttpMethod.GET, "/openapi.json")).bodyText());

    assertThat(
            document
                .at("/paths/~1{ratio}/get/parameters")
                .valueStream()
                .map(
                    parameter ->
                        parameter.get("name").asString()
                            + " "
                            + parameter.at("/schema/minimum")
                            + ".."
                            + parameter.at("/schema/maximum")))
        .containsExactly(
            "ratio ..1.5",
            "share 0.1..0.3",
            "single ..0.1",
            "price 0.01..99.95",
            "count 1..3",
            "huge ..100000000000000000000",
            "Weight 0.5..");
  }

  private static int status(Request request) {
    return ROUTER.handle(request).status();
  }
}
