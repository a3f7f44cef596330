package dev.waymark.middleware;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyLimitTest {
  @ParameterizedTest
  @CsvSource({"10, 10, 200", "11, 11, 413", "10, -1, 200", "11, -1, 413"})
  void theLowestLimitHoldsHoweverTheBodyIsRead(int size, long declared, int status) {
    Handler buffering = request -> Response.text(request.body().text());
    Handler streaming = request -> Response.text("" + request.body().stream().skip(100));
    for (Handler handler : List.of(buffering, streaming)) {
      Request request =
          Request.of(HttpMethod.POST, "/")
              .withBody(RequestBody.of(new ByteArrayInputStream(new byte[size]), declared));
      assertThat(Calls.call(request, handler, new BodyLimit(10), new BodyLimit()).status())
          .isEqualTo(status);
    }
  }

  @Test
  void aDeclaredLengthIsRefusedBeforeTheHandlerRuns() {
    Request request = Request.of(HttpMethod.POST, "/").withBody("text/plain", "four");
    assertThat(Calls.call(request, Calls.OK, new BodyLimit(3)).bodyText())
        .contains("413", "limit of 3 bytes");
  }
}
