package dev.waymark.routing;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Json;
import dev.waymark.http.Limits;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFormatTest {
  private static final Json QUOTING =
      new Json() {
        @Override
        public byte[] write(Object value, Type type) {
          return ("\"" + value + "\"").getBytes(UTF_8);
        }

        @Override
        public Object read(byte[] json, Type type) {
          throw new UnsupportedOperationException();
        }
      };

  private final List<String> seen = new ArrayList<>();

  private Router.Builder builder() {
    return Router.builder()
        .json(QUOTING)
        .problems((request, problem) -> request.method() + " " + problem.status())
        .preRouting(
            (request, next) -> {
              Response response = next.handle(request);
              seen.add(
                  response.problem().map(Problem::title).orElse("none")
                      + " "
                      + response.bodyText());
              return response;
            })
        .route(
            GET,
            "/thrown",
            request -> {
              throw new HttpException(409, "taken");
            })
        .route(GET, "/returned", request -> Response.forbidden())
        .route(
            GET,
            "/halted",
            request -> Response.noContent(),
            (request, next) -> Response.problem(429, "slow down"))
        .route(
            GET,
            "/invalid",
            request -> {
              throw BindingException.invalid("age", "too young");
            })
        .route(
            GET,
            "/unreadable",
            request -> {
              throw new BindingException(List.of());
            })
        .route(
            GET,
            "/future",
            request ->
                CompletableFuture.<Response>failedFuture(new NoSuchElementException()).join())
        .route(
            GET,
            "/task",
            request -> CompletableFuture.<Response>failedFuture(new HttpException(410, "")).get())
        .onException(NoSuchElementException.class, (request, e) -> Response.notFound())
        .onException(RuntimeException.class, (request, e) -> Response.problem(503, ""))
        .invalidStatus(422);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /nowhere, 404",
    "POST, /thrown, 405",
    "GET, /thrown, 409",
    "GET, /returned, 403",
    "GET, /halted, 429",
    "GET, /invalid, 422",
    "GET, /unreadable, 400",
    "GET, /future, 404",
    "GET, /task, 410"
  })
  void middlewareSeesTheProblemAndTheFormattedBody(HttpMethod method, String path, int status) {
    Response response = builder().build().handle(Request.of(method, path));
    String body = "\"" + method + " " + status + "\"";
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.header("Content-Type")).hasValue("application/json");
    assertThat(response.bodyText()).isEqualTo(body);
    assertThat(seen).containsExactly(Problem.of(status).title() + " " + body);
  }

  @Test
  void aRefusalBeforeAnyMiddlewareIsFormattedAndHeadersStay() {
    Router router = builder().build();
    assertThat(router.handle(Request.of(GET, "/" + "a".repeat(20_000))).bodyText())
        .isEqualTo("\"GET 414\"");
    assertThat(router.handle(Request.of(POST, "/thrown")).header("Allow")).isPresent();
  }

  @Test
  void aBodyThatIsRefusedAndAFailureThatNothingMapsAreFormatted() {
    Router router =
        builder()
            .limits(Limits.defaults().withBufferedBodyBytes(4))
            .route(POST, "/text", request -> Response.text(request.body().text()))
            .route(
                GET,
                "/broken",
                request -> {
                  throw new IOException("expected by this test");
                })
            .build();
    Request post = Request.of(POST, "/text");
    assertThat(router.handle(post.withBody("text/plain", "too long")).bodyText())
        .isEqualTo("\"POST 413\"");
    assertThat(router.handle(post.withBody("text/plain; charset=none", "a")).bodyText())
        .isEqualTo("\"POST 415\"");
    assertThat(router.handle(Request.of(GET, "/broken")).bodyText()).isEqualTo("\"GET 500\"");
  }

  @Test
  void aMapperForTheCarrierOutranksThatOfItsCause() {
    Router router =
        builder().onException(CompletionException.class, (request, e) -> Response.of(502)).build();
    assertThat(router.handle(Request.of(GET, "/future")).status()).isEqualTo(502);
  }

  @Test
  void aServerGetsTheSameAnswerForAFailureOfItsOwn() {
    Router router = builder().cors(CorsPolicy.builder().origins("https://a.test").build()).build();
    Response response =
        router.answer(
            Request.of(GET, "/returned").withHeader("Origin", "https://a.test"),
            new NoSuchElementException());
    assertThat(response.bodyText()).isEqualTo("\"GET 404\"");
    assertThat(response.header("Access-Control-Allow-Origin")).hasValue("https://a.test");
  }

  @Test
  void aFormatThatFailsIsAskedOnceAndLeavesTheStandardBody() {
    Router router =
        builder()
            .problems(
                (request, problem) -> {
                  seen.add("asked");
                  throw new IllegalStateException("expected by this test");
                })
            .build();
    Response response = router.handle(Request.of(GET, "/returned"));
    assertThat(response.status()).isEqualTo(403);
    assertThat(response.bodyText()).isEqualTo(Problem.of(403).toString());
    assertThat(seen).containsOnlyOnce("asked");
  }

  @Test
  void aResponseWithAnotherStatusNoLongerHasItsProblem() {
    assertThat(Response.notFound().withHeader("A", "b").problem()).isPresent();
    assertThat(Response.notFound().withStatus(200).problem()).isEmpty();
  }
}
