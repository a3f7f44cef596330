package dev.waymark.conformance.handlers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderValuesTest {
  @WebApp(routes = Pages.class)
  @OpenApi(serve = true)
  static final class Pages {
    @Route("/language")
    String language(@Header @Default("nl") Locale acceptLanguage) {
      return acceptLanguage.toLanguageTag();
    }

    @Route("/languages")
    String languages(@Header Locale[] acceptLanguage) {
      return Arrays.toString(acceptLanguage);
    }

    @Route("/instant")
    String instant(@Header Instant ifModifiedSince) {
      return ifModifiedSince.toString();
    }

    @Route("/dates")
    String dates(@Header("X-Seen") List<OffsetDateTime> seen) {
      return seen.toString();
    }

    @Route("/text")
    String text(
        @Header Optional<String> accept,
        @Header Optional<String> cookie,
        @Header Optional<String> authorization,
        @Header("X-Api-Key") Optional<String> key,
        @Header("X-Count") Optional<Integer> count) {
      return accept.or(() -> cookie).or(() -> authorization).orElse("");
    }
  }

  private static final Router ROUTER = HeaderValuesTest_PagesRouter.builder().build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /language | Accept-Language | en-US,en;q=0.9 | en-US
      /language | Accept-Language | de;q=0.5, * ~ fr ; Q=.8 | fr
      /language | Accept-Language | *, en;q=0 | nl
      /language | Accept-Language | en;q=high | 400
      /languages | Accept-Language | de;q=0.5, en-GB, *;q=0.7, it;q=0.000, fr;q=1.0 | [en_GB, fr, de]
      /instant | If-Modified-Since | Sun, 06 Nov 1994 08:49:37 GMT | 1994-11-06T08:49:37Z
      /instant | If-Modified-Since | Sunday, 06-Nov-94 08:49:37 GMT | 1994-11-06T08:49:37Z
      /instant | If-Modified-Since | Sun Nov  6 08:49:37 1994 | 1994-11-06T08:49:37Z
      /instant | If-Modified-Since | 1994-11-06T09:49:37+01:00 | 1994-11-06T08:49:37Z
      /instant | If-Modified-Since | Mon, 06 Nov 1994 08:49:37 GMT | 400
      /dates | X-Seen | Sun, 06 Nov 1994 08:49:37 GMT, 2024-05-01T10:00+02:00 | [1994-11-06T08:49:37Z, 2024-05-01T10:00+02:00]
      /text | Accept | text/html ~ */*;q=0.1 | text/html, */*;q=0.1
      /text | Accept | text/html ~ text/html | text/html
      /text | Cookie | a=1 ~ b=2 | a=1; b=2
      /text | Authorization | Bearer a ~ Bearer b | 400
      /text | X-Api-Key | a ~ b | 400
      /text | X-Count | 1 ~ 2 | 400
      """)
  void aHeaderIsReadAsHttpSpellsIt(String path, String name, String lines, String answer) {
    Request request = Request.of(HttpMethod.GET, path);
    for (String line : lines.split(" ~ ", -1)) {
      request = request.withAddedHeader(name, line);
    }

    Response response = ROUTER.handle(request);

    assertThat(response.status() == 200 ? response.bodyText() : "" + response.status())
        .isEqualTo(answer);
  }

  @Test
  void theOpenApiDocumentAsksForAnHttpDateWhereHttpDoes() {
    assertThat(ROUTER.handle(Request.of(HttpMethod.GET, "/openapi.json")).bodyText())
        .containsOnlyOnce("http-date");
  }
}
