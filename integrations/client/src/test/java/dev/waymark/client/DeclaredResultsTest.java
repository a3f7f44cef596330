package dev.waymark.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.client.Lending.Book;
import dev.waymark.client.Lending.Failure;
import dev.waymark.client.Lending.Found;
import dev.waymark.client.Lending.Loan;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.Result;
import dev.waymark.jetty.JettyServer;
import java.io.IOException;
import java.io.InputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The server, the document and the client agree on what {@link Lending} declares. */
class DeclaredResultsTest {
  private static final JettyServer SERVER = NotesServer.serve(LendingRouter.builder().build());
  private static final ClientConfig ANONYMOUS =
      ClientConfig.of("http://127.0.0.1:" + SERVER.port());

  private final LendingClient books = as("ada");

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  private static LendingClient as(String token) {
    return new LendingClient(ANONYMOUS.withHeader("Authorization", "Token " + token));
  }

  private static Failure failureOf(Runnable call) {
    StatusException thrown = catchThrowableOfType(StatusException.class, call::run);
    Failure body = thrown.body(Failure.class).orElseThrow();
    assertThat(body.code()).isEqualTo(thrown.status());
    assertThat(thrown.body(Book.class)).isEmpty();
    return body;
  }

  @Test
  void aResultKeepsItsTypeAndItsHeaders() {
    Result<Book> added = books.add("Dune", 4);
    assertThat(added.value()).isEqualTo(new Book(7, "Dune"));
    assertThat(added.location()).hasValue(LendingLinks.show(7));
    assertThat(added.header("X-Shelf")).hasValue("ada4");
    assertThat(added.headers().all("Set-Cookie")).hasSize(2);
    assertThat(books.raw().add("Dune", 4).status()).isEqualTo(201);

    assertThat(books.show(7).orElseThrow().header("Cache-Control")).hasValue("no-store");
    assertThat(books.show(8)).isEmpty();
    assertThat(books.remove(3).header("X-Job")).hasValue("j3");
    assertThat(books.raw().remove(3).status()).isEqualTo(202);
  }

  @Test
  void eachCaseOfASealedResultHasItsStatus() {
    assertThat(List.of(books.lend(1), books.lend(2), books.async().lend(3).join()))
        .containsExactly(
            new Loan.Granted(LocalDate.of(2030, 1, 2)), new Loan.Kept(), new Loan.Lost("May"));
    assertThat(LongStream.of(1, 2, 3).mapToObj(id -> books.raw().lend(id).status()))
        .containsExactly(201, 204, 404);
    assertThat(books.search(true).value())
        .isEqualTo(new Found.Whole<>(List.of(new Book(1, "Emma"))));
    assertThat(books.search(false).value()).isEqualTo(new Found.Later<Book>(5));
  }

  @Test
  void anErrorWithTheStatusOfACaseIsNotTakenForIt() {
    assertThat(failureOf(() -> books.lend(4))).isEqualTo(new Failure(404, "No such book."));
  }

  @Test
  void aDeclaredRedirectIsTheResultAndIsNotFollowed() {
    assertThat(books.latest()).isEqualTo(LendingLinks.show(7));
  }

  @Test
  void errorsHaveTheirDeclaredStatusAndTheApplicationsBody() {
    assertThat(failureOf(() -> books.add("Emma", 1)))
        .isEqualTo(new Failure(409, "Emma is here already."));
    assertThat(failureOf(books::lazy)).isEqualTo(new Failure(409, "Found twice."));
    assertThat(failureOf(() -> as("debtor").lend(1)))
        .isEqualTo(new Failure(402, "Payment Required"));
    assertThat(failureOf(() -> as("stranger").lend(1)).code()).isEqualTo(401);
  }

  @ParameterizedTest
  @CsvSource({"title=, 422", "shelf=1, 422", "title=a&shelf=x, 400", "title=&shelf=x, 400"})
  void onlyValuesThatWereReadGetTheStatusForInvalidOnes(String query, int status) {
    Response response =
        LendingRouter.builder()
            .build()
            .handle(
                Request.of(HttpMethod.POST, "/books?" + query)
                    .withHeader("Authorization", "Token a"));
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.bodyText()).startsWith("{\"code\":" + status);
  }

  @Test
  void aMapperForTheVeryExceptionOutranksItsStatusAndOneForItsSuperclassDoesNot() {
    Request request =
        Request.of(HttpMethod.POST, "/books?title=Emma").withHeader("Authorization", "Token a");
    assertThat(
            LendingRouter.builder()
                .onException(RuntimeException.class, (r, e) -> Response.of(503))
                .build()
                .handle(request)
                .status())
        .isEqualTo(409);
    assertThat(
            LendingRouter.builder()
                .onException(Lending.Duplicate.class, (r, e) -> Response.of(503))
                .build()
                .handle(request)
                .status())
        .isEqualTo(503);
  }

  @Test
  void anOptionalSignInServesBothThroughAGenericInterface() {
    assertThat(new Lending_TagsApiClient(ANONYMOUS).list(DayOfWeek.FRIDAY))
        .containsExactly(new Book(5, "nobody"));
    assertThat(
            new Lending_TagsApiClient(ANONYMOUS.withHeader("Authorization", "Token bo"))
                .list(DayOfWeek.MONDAY))
        .containsExactly(new Book(1, "bo"));
  }

  @Test
  void aStandAloneClientNamesNoneOfTheServersTypes() throws IOException {
    for (String name :
        List.of(
            "LendingClient",
            "LendingClient$Calls",
            "LendingClient$Async",
            "LendingClient$Raw",
            "LendingLinks")) {
      try (InputStream in = getClass().getResourceAsStream(name + ".class")) {
        assertThat(new String(in.readAllBytes(), ISO_8859_1))
            .doesNotContain("Lending$User", "Lending$SignIn");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /paths/~1books/post/responses                                       | 201 400 401 402 409 422 default
      /paths/~1books/post/responses/201/headers                           | Location
      /paths/~1books/post/security/0                                      | SignIn
      /paths/~1books~1{id}~1loan/post/responses                           | 201 204 401 402 404 default
      /paths/~1books~1{id}~1loan/post/responses/204                       | description
      /paths/~1books~1{id}~1loan/post/responses/404/content/application~1json/schema | anyOf
      /paths/~1books~1latest/get/responses                                | 307 401 402 default
      /paths/~1tags~1{key}/get/security/0                                 | ''
      /paths/~1tags~1{key}/get/security/1                                 | SignIn
      /components/securitySchemes                                         | SignIn
      /components/responses/Unauthorized/content                          | application/json
      """)
  void theDocumentSaysTheSame(String pointer, String keys) throws IOException {
    assertThat(String.join(" ", document().requiredAt(pointer).propertyNames())).isEqualTo(keys);
  }

  @Test
  void theDocumentHasTheTypeArgumentsAndTheErrorSchema() throws IOException {
    JsonNode document = document();
    assertThat(
            document
                .at(
                    "/paths/~1tags~1{key}/get/responses/200/content/application~1json/schema/items/$ref")
                .asString())
        .endsWith("/Book");
    assertThat(document.at("/paths/~1books/post/responses/409/description").asString())
        .isEqualTo("The title is on the shelf already.");
    assertThat(
            document
                .at("/paths/~1books/post/responses/409/content/application~1json/schema/$ref")
                .asString())
        .endsWith("/Failure");
    assertThat(document.at("/components/securitySchemes/SignIn/name").asString())
        .isEqualTo("Authorization");
    assertThat(document.at("/components/schemas").propertyNames()).doesNotContain("Problem");
  }

  private JsonNode document() throws IOException {
    try (InputStream in =
        getClass()
            .getResourceAsStream(
                "/META-INF/waymark/" + Lending.class.getName() + "/openapi.json")) {
      return JsonMapper.shared().readTree(in);
    }
  }
}
