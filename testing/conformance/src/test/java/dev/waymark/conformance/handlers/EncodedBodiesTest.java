package dev.waymark.conformance.handlers;

import static dev.waymark.http.HttpMethod.POST;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Limits;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.middleware.BodyLimit;
import dev.waymark.routing.Router;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Charsets, byte-order marks and gzip, for each kind of body. */
class EncodedBodiesTest {
  private static final Map<String, String> TYPES =
      Map.of(
          "text",
          "text/plain",
          "json",
          "application/json",
          "form",
          "application/x-www-form-urlencoded");

  @WebApp(routes = Encoded.class)
  static final class Encoded {
    @QueryState
    record Typed(String name) {}

    record Posted(String name) {}

    @Route(value = "/text", method = POST)
    String text(@Body String text) {
      return text;
    }

    @Route(value = "/json", method = POST)
    String json(@Body Posted posted) {
      return posted.name();
    }

    @Route(value = "/form", method = POST)
    String form(@Body Typed form) {
      return form.name();
    }

    @Route(value = "/bytes", method = POST)
    String bytes(@Body byte[] bytes, @Header Optional<String> contentEncoding) {
      return bytes.length + " " + contentEncoding.orElse("plain");
    }

    @Route(value = "/stream", method = POST)
    @Use(BodyLimit.class)
    long stream(@Body InputStream in) throws IOException {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  private final Router router =
      EncodedBodiesTest_EncodedRouter.builder()
          .limits(Limits.defaults().withBufferedBodyBytes(1000))
          .build();

  private static String spelled(String kind, String name) {
    return switch (kind) {
      case "json" -> "{\"name\":\"" + name + "\"}";
      case "form" -> "name=" + name;
      default -> name;
    };
  }

  private Response post(String kind, String parameters, String coding, byte[] body) {
    Request request =
        Request.of(POST, "/" + kind)
            .withHeader("Content-Type", TYPES.getOrDefault(kind, "image/png") + parameters)
            .withBody(RequestBody.of(new ByteArrayInputStream(body), body.length));
    return router.handle(
        coding.isEmpty() ? request : request.withHeader("Content-Encoding", coding));
  }

  private static byte[] gzip(byte[]... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (byte[] member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member);
      }
    }
    return bytes.toByteArray();
  }

  private static void assertRefused(Response response, int status, String detail) {
    assertThat(response.bodyText()).contains(detail);
    assertThat(response.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, café",
    "windows-1252, 5€",
    "UTF-16LE, café",
    "UTF-16, café😀",
    "UTF-32, café😀",
    "Shift_JIS, アイス",
    "utf8, café"
  })
  void theDeclaredCharsetIsUsed(String name, String value) throws IOException {
    Charset charset = Charset.forName(name);
    for (String kind : TYPES.keySet()) {
      byte[] body = spelled(kind, value).getBytes(charset);
      assertThat(post(kind, ";charset=" + name, "", body).bodyText()).isEqualTo(value);
      String odd = "; a=\"; charset=x\"; CharSet=\"" + name + "\"";
      assertThat(post(kind, odd, "gzip", gzip(body)).bodyText()).isEqualTo(value);
      Request built =
          Request.of(POST, "/" + kind).withBody(TYPES.get(kind) + odd, spelled(kind, value));
      assertThat(router.handle(built).bodyText()).isEqualTo(value);
    }
    String escaped = "name=" + URLEncoder.encode(value + " &=%41", charset);
    assertThat(post("form", "; charset=" + name, "", escaped.getBytes(UTF_8)).bodyText())
        .isEqualTo(value + " &=%41");
  }

  @Test
  void theSecondByteOfACharacterMayStandUnescapedAsBrowsersLeaveIt() {
    byte[] form = "name=%83A%83C%83X".getBytes(UTF_8);
    assertThat(post("form", "; charset=Shift_JIS", "", form).bodyText()).isEqualTo("アイス");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "form"})
  void aByteOrderMarkIsNoPartOfTheBody(String kind) {
    String marked = "\uFEFF" + spelled(kind, "café");
    assertThat(post(kind, "", "", marked.getBytes(UTF_8)).bodyText()).isEqualTo("café");
    for (String name : new String[] {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
      byte[] body = marked.getBytes(Charset.forName(name));
      assertThat(post(kind, "; charset=" + name, "", body).bodyText()).isEqualTo("café");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "form"})
  void whatCannotBeDecodedIsRefusedWithTheCause(String kind) {
    byte[] latin = spelled(kind, "café").getBytes(ISO_8859_1);
    assertRefused(post(kind, "", "", latin), 400, "is not UTF-8, and its Content-Type declares no");
    assertRefused(post(kind, "; charset=us-ascii", "", latin), 400, "is not US-ASCII");
    assertRefused(post(kind, "; charset=klingon", "", latin), 415, "klingon");
    assertRefused(post(kind, "; charset=\"a b\"", "", latin), 415, "is unknown");
    assertRefused(post(kind, "; charset=klingon", "", new byte[0]), 415, "klingon");
    assertRefused(post(kind, "", "br", latin), 415, "Content-Encoding");
    assertRefused(post(kind, "", "gzip, gzip", latin), 415, "compressed once");
    assertRefused(post(kind, "", "gzip", latin), 400, "not valid gzip");
  }

  @ParameterizedTest
  @CsvSource({"CESU-8, %ED%A0%80", "UTF-32, %00%00%D8%00", "UTF-32LE, %00%DC%00%00"})
  void halfOfACharacterIsRefusedThoughTheDecoderLetsItPass(String name, String escaped) {
    String charset = "; charset=" + name;
    byte[] half = HexFormat.of().parseHex(escaped.replace("%", ""));
    for (String kind : TYPES.keySet()) {
      assertRefused(post(kind, charset, "", half), 400, "is not " + name);
    }
    byte[] form = ("name=" + escaped).getBytes(UTF_8);
    assertRefused(post("form", charset, "", form), 400, "is not " + name);
  }

  @Test
  void aHandlerSeesAGzippedBodyAsIfItWerePlain() throws IOException {
    assertThat(post("bytes", "", "X-GZIP", gzip(new byte[600], new byte[400])).bodyText())
        .isEqualTo("1000 plain");
    assertThat(post("bytes", "", "gzip", new byte[0]).bodyText()).isEqualTo("0 plain");
    assertThat(post("bytes", "; charset=binary", "identity", new byte[2]).bodyText())
        .isEqualTo("2 identity");
    assertThat(post("stream", "", "gzip", gzip(new byte[1 << 20])).bodyText()).isEqualTo("1048576");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bytes", "stream"})
  void bytesInAnotherCodingNeverPassForPlainOnes(String kind) {
    assertRefused(post(kind, "", "br", new byte[1]), 415, "Content-Encoding");
  }

  @Test
  void limitsCountTheInflatedBytes() throws IOException {
    assertRefused(post("bytes", "", "gzip", gzip(new byte[1001])), 413, "1000 bytes");
    assertRefused(post("stream", "", "gzip", gzip(new byte[(1 << 20) + 1])), 413, "1048576 bytes");
  }

  @Test
  void gzipThatIsCutChangedOrEndlessIsRefused() throws IOException {
    byte[] whole = gzip(new byte[100]);
    assertRefused(post("bytes", "", "gzip", Arrays.copyOf(whole, whole.length - 1)), 400, "gzip");
    whole[whole.length - 6]++;
    assertRefused(post("bytes", "", "gzip", whole), 400, "not valid gzip");
    byte[][] empty = new byte[20_000][0];
    assertRefused(post("bytes", "", "gzip", gzip(empty)), 400, "far longer");
  }

  @Test
  void muchContentBuysNoLongRunOfEmptyMembers() throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.write(gzip(new byte[500_000]));
    byte[] empty = gzip(new byte[0]);
    for (int i = 0; i < 300_000; i++) {
      body.write(empty);
    }
    assertRefused(post("stream", "", "gzip", body.toByteArray()), 400, "far longer");
  }
}
