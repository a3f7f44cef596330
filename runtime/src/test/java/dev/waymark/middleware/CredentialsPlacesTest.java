package dev.waymark.middleware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialsPlacesTest {
  private static final class Tokens extends BearerAuth<String> {
    Tokens() {
      super(String.class, "api");
    }

    @Override
    protected Optional<String> authenticate(String token) {
      return token.equals("good") ? Optional.of("ada") : Optional.empty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      scheme | Authorization | Token good          | ada | ada
      scheme | Authorization | tOKEN  good         | ada | ada
      scheme | Authorization | Token bad           | 401 | 401
      scheme | Authorization | Bearer good         | 401 | anonymous
      scheme | X-Key         | good                | 401 | anonymous
      header | x-key         | good                | ada | ada
      header | X-Key         | bad                 | 401 | 401
      header | X-Key         | ''                  | 401 | 401
      header | Authorization | Bearer good         | 401 | anonymous
      cookie | Cookie        | a=b; session=good   | ada | ada
      cookie | Cookie        | session=expired     | 401 | anonymous
      cookie | Cookie        | Session=good        | 401 | anonymous
      """)
  void onlyTheDeclaredPlaceCounts(
      String place, String header, String value, String required, String optional)
      throws Exception {
    Authentication<String> bearer = Authentication.of(new Tokens());
    Authentication<String> step =
        switch (place) {
          case "scheme" -> bearer.fromScheme("Token");
          case "header" -> bearer.fromHeader("X-Key");
          default -> bearer.fromCookie("session");
        };
    Request request = Request.of(HttpMethod.GET, "/").withHeader(header, value);
    assertThat(outcome(step, request)).isEqualTo(required);
    assertThat(outcome(step.optional(), request)).isEqualTo(optional);
  }

  @Test
  void twoHeadersAreRefusedEvenWhereNoneWouldPass() throws Exception {
    Request request =
        Request.of(HttpMethod.GET, "/")
            .withHeader("X-Key", "good")
            .withAddedHeader("X-Key", "good");
    assertThat(outcome(Authentication.of(new Tokens()).fromHeader("X-Key").optional(), request))
        .isEqualTo("401");
  }

  @Test
  void theChallengeNamesTheSchemeAndCachesAreToldWhatVaries() throws Exception {
    Authentication<String> token = Authentication.of(new Tokens()).fromScheme("Token");
    Request request = Request.of(HttpMethod.GET, "/");
    assertThat(token.handle(request, next -> Response.noContent()).header("WWW-Authenticate"))
        .hasValue("Token realm=\"api\"");
    assertThat(token.optional().handle(request, next -> Response.noContent()).header("Vary"))
        .hasValue("Authorization");
    assertThat(
            token
                .fromHeader("X-Key")
                .handle(request.withHeader("X-Key", "good"), next -> Response.noContent())
                .header("Vary"))
        .hasValue("X-Key");
    assertThatThrownBy(() -> token.fromHeader("X Key"))
        .hasMessageContaining("\"X Key\" cannot name");
  }

  private static String outcome(Middleware step, Request request) throws Exception {
    Response response =
        step.handle(
            request, next -> Response.text(next.findContext(String.class).orElse("anonymous")));
    return response.status() == 200 ? response.bodyText() : Integer.toString(response.status());
  }
}
