package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.call;
import static dev.waymark.middleware.Calls.get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.CacheControl;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GzipTest {
  private static final String TEXT = "tea ".repeat(1000);
  private static final Response LARGE = Response.text(TEXT);
  private static final Request WILLING = get("/", "Accept-Encoding", "gzip");

  private static InputStream unzipped(byte[] bytes) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gzip | true", "br, GZIP ; Q=0.001 | true", "* | true", "x-gzip;q=1.0 | true",
            "*;q=0, gzip | true",
        "gzip;q=0 | false", "gzip; q=0.000 | false", "*, gzip;q=0 | false", "*;q=0 | false",
            "gzip;q=x | false",
        "br, identity | false", "notgzip | false", "'' | false"
      })
  void theClientsWeightsDecide(String accepted, boolean compressed) throws IOException {
    Response response =
        call(get("/", "Accept-Encoding", accepted), r -> LARGE.withVary("Cookie"), new Gzip());
    assertThat(response.header("Vary")).hasValue("Cookie, Accept-Encoding");
    assertThat(response.headers().contains("Content-Encoding")).isEqualTo(compressed);
    byte[] bytes = response.body().bytes();
    assertThat(compressed ? unzipped(bytes) : new ByteArrayInputStream(bytes)).hasContent(TEXT);
  }

  static Stream<Response> unfit() {
    return Stream.of(
        Response.text("short"),
        Response.noContent(),
        LARGE.withStatus(206),
        LARGE.withHeader("Content-Type", "image/png"),
        LARGE.withHeader("Content-Encoding", "br"),
        LARGE.withCacheControl(CacheControl.noCache().noTransform()));
  }

  @ParameterizedTest
  @MethodSource("unfit")
  void someBodiesAreLeftAlone(Response response) {
    assertThat(call(WILLING, request -> response, new Gzip()).body()).isSameAs(response.body());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachCodingHasItsOwnTagAndRevalidatesInEitherOrder(boolean gzipFirst) {
    Middleware[] chain =
        gzipFirst
            ? new Middleware[] {new Gzip(), new ETags()}
            : new Middleware[] {new ETags(), new Gzip()};
    Set<String> tags = new HashSet<>();
    for (Request request : List.of(WILLING, get("/"))) {
      String tag = call(request, r -> LARGE, chain).header("ETag").orElseThrow();
      Response again = call(request.withHeader("If-None-Match", tag), r -> LARGE, chain);
      assertThat(again.status()).isEqualTo(304);
      assertThat(again.header("ETag")).hasValue(tag);
      assertThat(again.header("Vary")).hasValue("Accept-Encoding");
      tags.add(tag);
    }
    assertThat(tags).hasSize(2);
  }

  @Test
  void headDescribesTheCompressedBody() {
    int length = call(WILLING, r -> LARGE, new Gzip()).body().bytes().length;
    assertThat(length).isLessThan(100);
    assertThat(
            call(WILLING.withMethod(HttpMethod.HEAD), r -> LARGE, new Gzip())
                .header("Content-Length"))
        .hasValue("" + length);
  }

  @Test
  void aStreamThatFailsGetsNoTrailer() {
    ResponseBody.Writer failing =
        out -> {
          try (out) {
            out.write(TEXT.getBytes(UTF_8));
            throw new IOException("planned");
          }
        };
    Response response =
        call(WILLING, r -> Response.stream("application/x-ndjson", failing), new Gzip());
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    assertThatThrownBy(() -> response.body().writeTo(sent)).hasMessage("planned");
    assertThatThrownBy(() -> unzipped(sent.toByteArray()).readAllBytes())
        .hasMessageContaining("Unexpected end");
  }
}
