package dev.waymark.conformance.handlers;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static dev.waymark.http.HttpMethod.PUT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.conformance.openapi.ApiDocument;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Json;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class KindsTest {
  private static final String JSON = "application/json";
  private static final String FORM = "application/x-www-form-urlencoded";

  private final ApiDocument.Checked router =
      ApiDocument.of(Kinds.class).checking(KindsRouter.builder().build());

  private Response send(HttpMethod method, String target, String type, String body) {
    return router.handle(Request.of(method, target).withBody(type, body));
  }

  @Test
  void bindsPathQueryHeadersAndCookies() {
    Request request =
        Request.of(GET, KindsLinks.values(new Kinds.Id(5), 3))
            .withHeader("x-request-id", "6")
            .withAddedHeader("Accept-Language", "de, en-GB")
            .withAddedHeader("Accept-Language", "fr")
            .withHeader("Cookie", "other; note=a%20b+c; uid=\"7\"; uid=8");
    assertThat(router.handle(request).bodyText())
        .isEqualTo("[5, 3, 6, [de, en_GB, fr], null, Optional[a b+c], 7, /values/{id}]");
  }

  @Test
  void oneProblemBodyNamesEveryBadValue() {
    Response response =
        router.handle(Request.of(GET, "/values/1?page=%22").withHeader("Cookie", "uid=x"));
    assertThat(response.status()).isEqualTo(400);
    assertThat(response.header("Content-Type")).contains("application/problem+json");
    JsonNode problem = new JsonMapper().readTree(response.bodyText());
    assertThat(problem.get("title").asString()).isEqualTo("Bad Request");
    assertThat(problem.get("errors"))
        .map(
            e ->
                e.get("in").asString()
                    + " "
                    + e.get("key").asString()
                    + " "
                    + e.path("value").asString("-"))
        .containsExactly("query page \"", "header X-Request-Id -", "cookie uid x");
  }

  @Test
  void aLenientHandlerTakesTheDefault() {
    assertThat(router.handle(Request.of(GET, "/lenient?page=x")).bodyText()).isEqualTo("1");
  }

  @Test
  void readsEachKindOfBody() {
    assertThat(
            send(POST, "/json?owner=1", JSON + "; charset=UTF-8", "[{\"name\":\"é\",\"count\":2}]")
                .bodyText())
        .isEqualTo("{\"of 1\":[{\"name\":\"é\",\"count\":2}]}");
    assertThat(send(POST, "/number", JSON, "21").bodyText()).isEqualTo("42");
    assertThat(send(POST, "/form", FORM, "name=a+b&news=on&topic=1").bodyText())
        .isEqualTo("SignUp[name=a b, news=true, topic=[Id[value=1]]]");
    assertThat(send(PUT, "/text", "text/csv", "é").bodyText()).isEqualTo("é");
    assertThat(send(PUT, "/bytes", "image/png", "é").bodyText()).isEqualTo("2");
    assertThat(send(PUT, "/stream", "image/png", "x".repeat(11 << 20)).bodyText())
        .isEqualTo("11534336");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
      /json | text/plain | [] | 415 | application/json
      /json | application/json | '' | 400 | no value
      /number | application/json | null | 400 | the body
      /json | application/json | [{"name": | 400 | not valid JSON at line 1
      /json | application/json | [] [] | 400 | the body
      /json | application/json | {} | 400 | expected an array
      /json | application/json | [{"name":"a","count":"x"}] | 400 | "key":"[0].count","value":"x","expected":"a whole number"
      /json | application/json | [{"name":"a","count":-1}] | 400 | [0]: count is negative
      /json?owner=x | application/json | { | 400 | "key":"owner"
      /form | application/json | {} | 415 | x-www-form-urlencoded
      /form | application/x-www-form-urlencoded | news=2 | 400 | {"in":"body","key":"name"
      """)
  void aBadBodyIsRefusedWithItsCause(
      String target, String type, String body, int status, String cause) {
    Response response = send(POST, target, type, body);
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.bodyText()).contains(cause).doesNotContain("Kinds", "jackson");
  }

  @Test
  void aFormHasTheLimitOfAQuery() {
    assertThat(send(POST, "/form", FORM, "a&".repeat(2001)).bodyText()).contains("limit of 2000");
  }

  @Test
  void convertsEachKindOfResult() {
    Response redirect = router.handle(Request.of(GET, KindsLinks.maybe("x")).withBasePath("/shop"));
    assertThat(redirect.status()).isEqualTo(303);
    assertThat(redirect.header("Location")).contains("/shop/lenient?page=2");
    assertThat(router.handle(Request.of(GET, KindsLinks.maybe("none"))).status()).isEqualTo(404);
    assertThat(router.handle(Request.of(GET, KindsLinks.link())).bodyText())
        .isEqualTo("{\"self\":\"/link\"}");
    assertThat(router.handle(Request.of(GET, KindsLinks.overload(1))).header("Content-Type"))
        .contains("text/plain; charset=utf-8");
  }

  @Test
  void overloadsGetTheirOwnBuildersAndCalls() {
    assertThat(router.handle(Request.of(GET, KindsLinks.overload(1))).bodyText())
        .isEqualTo("int 1");
    assertThat(router.handle(Request.of(GET, KindsLinks.boxed(1))).bodyText())
        .isEqualTo("Integer 1");
  }

  @Test
  void aFormerTemplateRedirectsWithTheQueryKept() {
    Response response = router.handle(Request.of(GET, "/perhaps/1/a%2Fb.html?x=%7e"));
    assertThat(response.status()).isEqualTo(308);
    assertThat(response.header("Location")).contains(KindsLinks.maybe("a/b") + "?x=%7e");
  }

  @ParameterizedTest
  @ValueSource(strings = {"checked", "error", "null"})
  void aFailureIsLoggedAndLeaksNothing(String how) {
    Logger logger = Logger.getLogger("dev.waymark.routing");
    List<LogRecord> records = new ArrayList<>();
    logger.setFilter(record -> !records.add(record));
    try {
      Response response = router.handle(Request.of(GET, KindsLinks.fail(how)));
      assertThat(response.bodyText())
          .isEqualTo(
              "{\"type\":\"about:blank\",\"title\":\"Internal Server Error\",\"status\":500}");
      assertThat(records)
          .singleElement()
          .extracting(LogRecord::getThrown)
          .isSameAs(response.failure().orElseThrow());
    } finally {
      logger.setFilter(null);
    }
  }

  @Test
  void theMapperOfTheNearestClassAnswers() {
    Router mapped =
        KindsRouter.builder()
            .onException(Exception.class, (request, e) -> Response.of(599))
            .onException(
                IOException.class,
                (request, e) -> Response.json(List.of(e.getMessage())).withStatus(410))
            .onException(BindingException.class, (request, e) -> Response.of(422))
            .build();
    assertThat(mapped.handle(Request.of(GET, "/fail/checked")).bodyText())
        .isEqualTo("[\"secret\"]");
    assertThat(mapped.handle(Request.of(GET, "/fail/null")).status()).isEqualTo(599);
    assertThat(mapped.handle(Request.of(GET, "/fail/http")).status()).isEqualTo(409);
    assertThat(mapped.handle(Request.of(GET, "/overload")).status()).isEqualTo(422);
  }

  @Test
  void theJsonLibraryCanBeReplaced() {
    Json shouting =
        new Json() {
          @Override
          public byte[] write(Object value, Type type) {
            return (value + "!").getBytes(UTF_8);
          }

          @Override
          public Object read(byte[] json, Type type) {
            return json.length;
          }
        };
    Response response =
        KindsRouter.builder()
            .json(shouting)
            .build()
            .handle(Request.of(POST, "/number").withBody(JSON, "abc"));
    assertThat(response.bodyText()).isEqualTo("6!");
  }
}
