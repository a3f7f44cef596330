package dev.waymark.client;

import static dev.waymark.client.NotesServer.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.annotation.Client;
import dev.waymark.client.Notes.Color;
import dev.waymark.client.Notes.Filter;
import dev.waymark.http.Response;
import dev.waymark.jetty.JettyServer;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of parameter and result, through the real handlers on Jetty. */
class CallsTest {
  private static final String HARD = "a/b c+%2F;=,&\"é😀";
  private static final Filter FILTER =
      new Filter(2, List.of(Color.DARK_RED, Color.BLUE), Optional.of(HARD));
  private static final NotesServer NOTES = new NotesServer();
  private static final JettyServer SERVER = NotesServer.start(NOTES);

  /** Gives a client to an API that it only inherits. */
  @Client
  interface Inherited extends Notes {}

  private final ClientConfig config = NotesServer.config(SERVER);
  private final NotesClient client = new NotesClient(config);

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void pathAndQueryValuesArriveAsTheyWere() {
    List<String> rest = List.of(HARD, "x");

    assertThat(client.url(HARD, rest, FILTER, OptionalInt.of(-3)))
        .isEqualTo(NOTES.url(HARD, rest, FILTER, OptionalInt.of(-3)));
  }

  @Test
  void headersAndCookiesArriveAsTheyWere() {
    assertThat(
            client.headers(
                "a+b, %20",
                List.of("x y", "\"1,2\""), Color.DARK_RED, HARD, LocalDate.of(2024, 2, 29)))
        .containsExactly("a+b, %20", "x y|\"1,2\"", "DARK_RED", HARD, "2024-02-29");
    assertThat(client.headers("", List.of(), Color.BLUE, "", null))
        .containsExactly("", "", "BLUE", "", "null");
  }

  @Test
  void parametersOutrankTheHeadersOfTheConfigurationAndJoinItsCookies() {
    NotesClient preset =
        new NotesClient(
            config
                .withHeader("X-Text", "preset")
                .withHeader("X-Color", "dark-red")
                .withHeader("Cookie", "session=old; seen=2020-01-01"));

    assertThat(preset.headers("own", List.of(), Color.BLUE, "new", null))
        .containsExactly("own", "", "BLUE", "new", "2020-01-01");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\nX-Evil: 1", "café", " padded"})
  void aHeaderThatWouldChangeIsRefused(String value) {
    assertThatThrownBy(() -> client.headers(value, List.of(), Color.BLUE, "", null))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("cannot write X-Text")
        .hasMessageNotContaining(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b", "\"open", ""})
  void aListElementThatWouldChangeIsRefused(String element) {
    assertThatThrownBy(() -> client.headers("", List.of(element, "z"), Color.BLUE, "", null))
        .hasMessageStartingWith("cannot write X-List");
  }

  @Test
  void theRulesOfLinksHold() {
    assertThatThrownBy(() -> client.url("..", List.of("a"), FILTER, OptionalInt.empty()))
        .hasMessageStartingWith("cannot write name");
    assertThatThrownBy(() -> client.text("\ud800")).hasMessageContaining("lone surrogate");
  }

  @Test
  void eachKindOfBodyArrives() {
    assertThat(client.json(List.of(NOTE))).isEqualTo(Map.of("last", NOTE));
    assertThat(client.form(FILTER)).isEqualTo(FILTER);
    assertThat(client.text(HARD)).isEqualTo(HARD);
    assertThat(client.text("")).isEmpty();
    assertThat(client.bytes(new byte[] {0, -1})).containsExactly(0, -1);
    assertThat(client.stream(new ByteArrayInputStream(new byte[300_000]))).isEqualTo(300_000);
  }

  @Test
  void contextAndRequestAreTheServersToSupply() {
    NotesClient signedIn = new NotesClient(config.withHeader("Authorization", "Bearer ada"));

    assertThat(signedIn.me().user()).isEqualTo("ada");
    assertThat(signedIn.me(new Notes.Reply("forged"), null).user()).isEqualTo("ada");
    assertThat(catchThrowableOfType(StatusException.class, client::me).status()).isEqualTo(401);
  }

  @Test
  void aNotFoundIsEmptyOnlyForAnOptional() {
    assertThat(client.show(1)).contains(NOTE);
    assertThat(client.show(2)).isEmpty();
    assertThat(client.has(2)).isFalse();
    assertThatThrownBy(() -> client.delete(2))
        .hasMessage("DELETE /notes/{id} answered 404: No such note");
  }

  @Test
  void eachOtherKindOfResultComesBack() {
    client.delete(1);

    assertThat(NOTES.deleted).contains(1L);
    assertThat(client.show()).isEqualTo(NOTE);
    assertThat(client.list()).isEqualTo(NOTES.list());
    assertThat(client.create(NOTE)).isEqualTo(NOTES.create(NOTE));
    assertThat(client.status(202).bodyText()).isEqualTo("as asked");
    assertThat(client.status(303).header("Location")).contains("/v1/notes/first");
    assertThat(new CallsTest_InheritedClient(config).show()).isEqualTo(NOTE);
  }

  @Test
  void aFailureHasItsProblemOnOneLineAndTheCallersStack() {
    StatusException failure = catchThrowableOfType(StatusException.class, () -> client.show(-1));

    assertThat(failure)
        .hasMessage("GET /notes/{id} answered 409: Locked by another")
        .hasStackTraceContaining("CallsTest");
    assertThat(failure.status()).isEqualTo(409);
    assertThat(failure.problem().orElseThrow().detail()).contains("Locked\nby another");
  }

  @Test
  void theBadValuesOfAProblemAreParsed() {
    Interceptor spoil =
        (request, next) -> next.proceed(request.withUri(request.uri().withParameter("page", "x")));
    NotesClient spoiled = new NotesClient(config.withInterceptor(spoil));

    StatusException failure =
        catchThrowableOfType(
            StatusException.class,
            () -> spoiled.url("a", List.of("b"), FILTER, OptionalInt.empty()));

    assertThat(failure.problem().orElseThrow().errors())
        .extracting(error -> error.source() + " " + error.key() + " " + error.value())
        .containsExactly("QUERY page Optional[x]");
  }

  @Test
  void theExceptionCanBeSwitchedOff() {
    NotesClient quiet = new NotesClient(config.withFailuresThrown(false));
    quiet.delete(2);

    assertThat(quiet.status(418).status()).isEqualTo(418);
    assertThat(quiet.show(-1)).isEmpty();
    assertThat(client.raw().me().status()).isEqualTo(401);
    assertThatThrownBy(quiet::me).isInstanceOf(StatusException.class);
    assertThatThrownBy(() -> client.status(418)).isInstanceOf(StatusException.class);
  }

  @Test
  void futuresGiveTheSameResults() {
    assertThat(client.async().first().join()).isEqualTo(NOTE);
    assertThat(client.async().show(2).join()).isEmpty();
    assertThat(client.async().delete(1).join()).isNull();
    assertThat(client.async().show(-1).handle((note, failure) -> failure).join())
        .isInstanceOf(StatusException.class);
  }

  @Test
  void interceptorsRunInOrderAndMayAnswerThemselves() {
    NotesClient intercepted =
        new NotesClient(
            config
                .withInterceptor(
                    (request, next) -> next.proceed(request.withHeader("X-Seen", "outer")))
                .withInterceptor(
                    (request, next) ->
                        CompletableFuture.completedFuture(
                            Response.text(request + " " + request.headers().all("X-Seen")))));

    assertThat(intercepted.text("")).isEqualTo("POST /notes/text [outer]");
    assertThat(config.interceptors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8080, starts with http://", "ftp://a.test, starts with http://",
        "http:///x, and a host",
    "https://u:secret@a.test, cannot hold credentials", "https://a.test/?k=1, cannot have a query",
        "http://my_svc, cannot call the host"
  })
  void aBaseThatCannotWorkIsRefused(String base, String message) {
    assertThatThrownBy(() -> ClientConfig.of(base))
        .hasMessageContaining(message)
        .hasMessageNotContaining("secret");
  }

  @Test
  void otherSettingsAreCheckedWhenTheyAreMade() {
    HttpClient following =
        HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();

    assertThatThrownBy(() -> config.withHttpClient(following))
        .hasMessageContaining("Redirect.NEVER");
    assertThatThrownBy(() -> config.withHeader("Host", "a.test")).hasMessageContaining("Host");
    assertThatThrownBy(() -> config.withTimeout(Duration.ZERO))
        .hasMessageContaining("must be positive");
    assertThat(config.withHeader("Authorization", "secret").toString()).doesNotContain("secret");
  }
}
