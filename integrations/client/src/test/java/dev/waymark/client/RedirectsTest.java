package dev.waymark.client;

import static dev.waymark.client.NotesServer.NOTE;
import static dev.waymark.client.Scripted.note;
import static dev.waymark.client.Scripted.redirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.Headers;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectsTest {
  private static NotesClient signedIn(Scripted server) {
    return new NotesClient(
        server
            .config()
            .withHeader("Authorization", "Bearer secret")
            .withHeader("Cookie", "session=secret")
            .withInterceptor(
                (request, next) -> next.proceed(request.withHeader("X-Api-Key", "secret"))));
  }

  private static long secrets(Request request) {
    Headers headers = request.headers();
    return IntStream.range(0, headers.size())
        .filter(i -> headers.value(i).contains("secret"))
        .count();
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 303, 307, 308})
  void credentialsStayWithTheirOrigin(int status) {
    try (Scripted other = new Scripted(note());
        Scripted home =
            new Scripted(redirect(status, "/moved"), redirect(status, other.origin() + "/x"))) {
      assertThat(signedIn(home).show()).isEqualTo(NOTE);
      assertThat(home.requests).map(RedirectsTest::secrets).containsExactly(3L, 3L);
      assertThat(other.requests).map(RedirectsTest::secrets).containsExactly(0L);
    }
  }

  @Test
  void anotherOriginCannotSendThemBackToAPathOfItsChoice() {
    CompletableFuture<String> back = new CompletableFuture<>();
    try (Scripted other = new Scripted(request -> redirect(302, back.join()).handle(request));
        Scripted home = new Scripted(redirect(302, other.origin()), note())) {
      back.complete(home.origin() + "/admin");

      assertThat(signedIn(home).show()).isEqualTo(NOTE);
      assertThat(home.requests).map(RedirectsTest::secrets).containsExactly(3L, 0L);
    }
  }

  @Test
  void aBodyIsRepeatedAtHomeAndNeverElsewhere() {
    try (Scripted other = new Scripted(note());
        Scripted home = new Scripted(redirect(308, "/moved"), redirect(307, other.origin()))) {
      assertThatThrownBy(() -> home.client().text("password"))
          .hasMessageContaining("307, a redirect that could not be followed");
      assertThat(home.bodies).containsExactly("password", "password");
      assertThat(other.requests).isEmpty();
    }
  }

  @Test
  void aSeeOtherIsFetchedWithGet() {
    try (Scripted server =
        new Scripted(
            redirect(303, "done"), request -> Response.text(request.method() + request.target()))) {
      assertThat(server.client().text("x")).isEqualTo("GET/v1/notes/done");
    }
  }

  @ParameterizedTest
  @CsvSource({"/again, 6", "mailto:a@b.test, 1", "http://, 1", "http://a:b, 1", "/a b?x[]=1, 6"})
  void aLoopOrABadLocationEndsTheCall(String location, int requests) {
    try (Scripted server = new Scripted(redirect(302, location))) {
      assertThatThrownBy(server.client()::show).isInstanceOf(StatusException.class);
      assertThat(server.requests).hasSize(requests);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"//other.test/notes", "https://other.test/"})
  void aLinkNeverLeadsOffTheSite(String location) {
    try (Scripted server = new Scripted(redirect(303, location))) {
      assertThatThrownBy(() -> server.client().create(NOTE))
          .hasMessageContaining("no Location within the application");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302})
  void aPostIsNotRepeatedOnARedirectThatMayMeanItIsDone(int status) {
    try (Scripted server = new Scripted(redirect(status, "/done"), note())) {
      assertThatThrownBy(() -> server.client().text("order")).isInstanceOf(StatusException.class);
      assertThat(server.requests).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {302, 303})
  void aSignInPageIsNoSuccessOfAVoidMethod(int status) {
    try (Scripted server =
        new Scripted(redirect(status, "/sign-in"), request -> Response.html("Who?"))) {
      assertThatThrownBy(() -> server.client().delete(1)).isInstanceOf(StatusException.class);
    }
  }
}
