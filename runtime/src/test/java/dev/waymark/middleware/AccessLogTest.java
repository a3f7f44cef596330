package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.get;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.routing.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessLogTest {
  private final List<String> lines = new ArrayList<>();

  private String logged(Request request) {
    AccessLog log =
        AccessLog.builder()
            .to(lines::add)
            .showQuery("page")
            .showHeaders("Authorization", "Cookie", "X-Api-Key", "Referer", "User-Agent")
            .build();
    Router.builder()
        .preRouting(log)
        .route(HttpMethod.GET, "/books/{author}", Calls.OK)
        .route(HttpMethod.GET, "/reset/{resetToken:\\w+}", Calls.OK)
        .build()
        .handle(request);
    assertThat(lines).hasSize(1);
    return lines.get(0).replaceFirst(" \\d+ms", "");
  }

  @ParameterizedTest
  @CsvSource({
    "/books/anon?page=2&code=s3cret&s3cret, /books/anon?page=2&code=***&***, 200, /books/{author}",
    "/reset/s3cret, /reset/{resetToken:\\\\w+}, 200, /reset/{resetToken:\\\\w+}",
    "/reset/s3cret/, ***, 308, unmatched",
    "/books/anon?czNjcmV0LQ==&czNjcmU=, /books/anon?***&***, 200, /books/{author}",
    "/none, /none, 404, unmatched"
  })
  void secretsInTheTargetAreRedacted(String target, String shown, int status, String route) {
    assertThat(logged(get(target)))
        .isEqualTo("127.0.0.1 GET \"" + shown + "\" " + status + " route=\"" + route + '"');
  }

  @Test
  void secretsInHeadersAreRedactedEvenWhenAskedFor() {
    Request request =
        get(
            "/",
            "authorization",
            "s3cret",
            "Cookie",
            "s3cret",
            "X-Api-Key",
            "s3cret",
            "X-Other",
            "s3cret",
            "Referer",
            "https://a.test/?t=s3cret",
            "User-Agent",
            "curl");
    assertThat(logged(request))
        .endsWith(
            "Authorization=\"***\" Cookie=\"***\" X-Api-Key=\"***\" Referer=\"https://a.test/?***\" User-Agent=\"curl\"");
  }

  @Test
  void aClientCannotForgeOrFloodALine() {
    assertThat(logged(get("/\"\u2028\u0085" + "a".repeat(9000))))
        .contains("\"/\\\"\\u2028\\u0085a")
        .hasSizeLessThan(1100);
  }

  @Test
  void byDefaultItWritesToTheSystemLogger() {
    Logger logger = Logger.getLogger("dev.waymark.access");
    logger.setFilter(entry -> !lines.add(entry.getLevel() + " " + entry.getMessage()));
    try {
      Calls.call(get("/"), Calls.OK, new AccessLog());
    } finally {
      logger.setFilter(null);
    }
    assertThat(lines)
        .singleElement()
        .asString()
        .matches("INFO 127.0.0.1 GET \"/\" 200 \\d+ms route=\"/\"");
  }
}
