package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.OK;
import static dev.waymark.middleware.Calls.call;
import static dev.waymark.middleware.Calls.get;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.CacheControl;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ETagsTest {
  private static final ETags ETAGS = new ETags();

  @Test
  void theTagFollowsTheBody() {
    String tag = call(get("/"), OK, ETAGS).header("ETag").orElseThrow();
    assertThat(call(get("/").withMethod(HttpMethod.HEAD), OK, ETAGS).header("ETag")).hasValue(tag);
    assertThat(call(get("/", "If-None-Match", tag), OK, ETAGS).status()).isEqualTo(304);
    assertThat(
            call(get("/", "If-None-Match", tag), r -> Response.text("changed"), ETAGS).bodyText())
        .isEqualTo("changed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "If-None-Match | \"v1\" | 304",
        "If-None-Match | \"a,b\", W/\"v1\" | 304",
        "If-None-Match | * | 304",
        "If-None-Match | \"v\" | 200",
        "If-None-Match | v1 | 200",
        "If-Match | \"v1\" | 200",
        "If-Match | W/\"v1\" | 412",
        "If-Modified-Since | Wed, 01 May 2024 10:00:00 GMT | 304",
        "If-Modified-Since | Wed, 01 May 2024 09:59:59 GMT | 200",
        "If-Modified-Since | yesterday | 200",
        "If-Unmodified-Since | Wed, 01 May 2024 10:00:00 GMT | 200",
        "If-Unmodified-Since | Wed, 01 May 2024 09:59:59 GMT | 412"
      })
  void aResponsesOwnValidatorsAreHonouredAndADroppedStreamIsClosed(
      String name, String value, int status) {
    List<String> events = new ArrayList<>();
    Response own =
        Response.of(200)
            .withETag("v1")
            .withLastModified(Instant.parse("2024-05-01T10:00:00.5Z"))
            .withBody(
                ResponseBody.streamed(
                    out -> events.add("written"), -1, () -> events.add("closed")));
    assertThat(call(get("/", name, value), request -> own, ETAGS).status()).isEqualTo(status);
    assertThat(events).isEqualTo(status == 200 ? List.of() : List.of("closed"));
  }

  @Test
  void aTagOutranksADate() {
    Handler dated = request -> Response.text("ok").withLastModified(Instant.EPOCH);
    Request request =
        get("/", "If-None-Match", "\"old\"", "If-Modified-Since", "Wed, 01 May 2024 10:00:00 GMT");
    assertThat(call(request, dated, ETAGS).status()).isEqualTo(200);
  }

  @Test
  void a304KeepsWhatACacheNeeds() {
    Handler cached =
        request -> Response.text("ok").withVary("Accept").withCacheControl(CacheControl.noCache());
    Response response = call(get("/", "If-None-Match", "*"), cached, ETAGS);
    assertThat(response.headers().toString())
        .contains("Vary", "Cache-Control", "ETag")
        .doesNotContain("Content-");
    assertThat(response.bodyText()).isEmpty();
  }

  @Test
  void writesErrorsAndStreamsGetNoTag() {
    assertThat(
            List.of(
                call(get("/").withMethod(HttpMethod.POST), OK, ETAGS),
                call(get("/unknown"), OK, ETAGS),
                call(get("/"), r -> Response.stream("text/plain", out -> out.write(1)), ETAGS)))
        .allMatch(response -> response.header("ETag").isEmpty());
  }
}
