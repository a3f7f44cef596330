package dev.waymark.multipart;

import static dev.waymark.multipart.Parts.LARGE;
import static dev.waymark.multipart.Parts.body;
import static dev.waymark.multipart.Parts.file;
import static dev.waymark.multipart.Parts.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Limits;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Uploads with no socket. */
class UploadsTest {
  private static final Router ROUTER = AlbumsRouter.builder().build();

  @AfterEach
  void noTemporaryFileIsLeft() {
    assertThat(Albums.temporaryFiles()).isEmpty();
  }

  private static Request request(String path, RequestBody body) {
    return Request.of(HttpMethod.POST, path).withHeader("Content-Type", Parts.TYPE).withBody(body);
  }

  private static Response post(String path, byte[] body) {
    return ROUTER.handle(request(path, RequestBody.of(body)));
  }

  @Test
  void textsFilesAndRowsArriveTogether() {
    byte[] body =
        body(
            text("Title", "é\r\n--X"),
            text("tags", "a,b"),
            file("cover", "c.png", LARGE),
            file("photos[]", "1.png", "one"),
            file("photos[]", "2.png", ""),
            file("pages[4][scan]", "s.png", "scan"),
            text("pages[4].caption", "p"),
            file("other", "o", LARGE));

    assertThat(post("/plain", body).bodyText())
        .isEqualTo(
            "é\r\n--X [a, b] c.png:image/png:100000:01234567 [1.png:image/png:3:one, 2.png:image/png:0:] [p=s.png:image/png:4:scan]");
  }

  @Test
  void aFileInputThatIsLeftEmptyIsAbsentAndSoIsItsRow() {
    byte[] body =
        body(
            file("cover", "", ""),
            file("photos", "", ""),
            text("pages[0].caption", ""),
            file("pages[0].scan", "", ""));

    assertThat(post("/form", body).bodyText()).isEqualTo(" [] - [] []");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ../../etc/passwd | passwd
      C:\\Users\\me\\a.png | a.png
      .. | ''
      say %22茶%22; ok%0A.png | say "茶"; ok.png
      50%25.png | 50%25.png
      """)
  void aFileNameIsTextAndNeverAPath(String sent, String name) {
    assertThat(post("/plain", body(file("cover", sent, "x"))).bodyText())
        .contains("] " + name + ":image/png:1:x");
  }

  @Test
  void aFormReachesItsHandlerWithTheProblemsOfItsFiles() {
    byte[] body =
        body(
            text("title", "kept"),
            text("cover", "c.png"),
            file("copies", "n.txt", "1"),
            text("pages[0].caption", "p"),
            file("photos", "1", LARGE),
            file("photos", "2", ""),
            file("photos", "3", ""));

    assertThat(post("/form", body).bodyText())
        .isEqualTo(
            "kept [cover: Choose a file., copies: Enter text, not a file., photos: Choose or enter at most 2., pages[0].scan: Choose a file.]");
    assertThat(post("/plain", body).status()).isEqualTo(400);
  }

  @Test
  void aFormWithoutItsEnctypeIsToldSo() {
    Request request =
        Request.of(HttpMethod.POST, "/plain")
            .withBody("application/x-www-form-urlencoded", "cover=c.png");

    assertThat(ROUTER.handle(request).bodyText()).contains("sent as multipart/form-data");
  }

  @Test
  void textIsDecodedByItsCharset() {
    String latin = text("title", "café") + "--XX--";

    assertThat(
            post("/plain", (text("_charset_", "ISO-8859-1") + latin).getBytes(ISO_8859_1))
                .bodyText())
        .startsWith("café ");
    assertThat(
            post(
                    "/plain",
                    latin
                        .replace(
                            "\r\n\r\n", "\r\nContent-Type: text/plain; charset=ISO-8859-1\r\n\r\n")
                        .getBytes(ISO_8859_1))
                .bodyText())
        .startsWith("café ");
    assertThat(post("/plain", latin.getBytes(ISO_8859_1)).bodyText()).contains("text in UTF-8");
    assertThat(post("/plain", body(text("_charset_", "none"))).status()).isEqualTo(415);
  }

  @Test
  void halfOfACharacterIsNoText() {
    String form = text("_charset_", "CESU-8") + text("title", "\u00ED\u00A0\u0080") + "--XX--";

    assertThat(post("/plain", form.getBytes(ISO_8859_1)).status()).isEqualTo(400);
  }

  @Test
  void onlyLargeFilesThatAFieldTakesAreOnDiskAndAnExceptionDeletesThem() {
    byte[] body =
        body(
            text("title", "throw"),
            file("cover", "c", LARGE),
            file("photos", "p", "small"),
            file("other", "o", LARGE));

    assertThat(post("/plain", body).bodyText()).contains("1 temporary");
  }

  @Test
  void aStreamedResponseCanReadAFileUntilItIsClosed() throws IOException {
    byte[] body = body(text("caption", "c"), file("scan", "s", LARGE));

    assertThat(post("/echo", body).bodyText()).isEqualTo(LARGE);
    Response unsent = post("/echo", body);
    assertThat(Albums.temporaryFiles()).hasSize(1);
    unsent.body().close();
  }

  @Test
  void aFileGoesEvenIfMiddlewareDropsItsStreamedResponse() throws InterruptedException {
    assertThat(post("/echo", body(text("caption", "c"), file("scan", "s", LARGE))).status())
        .isEqualTo(200);

    for (int tries = 0; tries < 100 && !Albums.temporaryFiles().isEmpty(); tries++) {
      System.gc();
      Thread.sleep(50);
    }
    assertThat(Albums.temporaryFiles()).isEmpty();
  }

  @Test
  void theBytesOfAFileSurviveWhereverTheReadsEnd() {
    Random random = new Random(7);
    String[] pieces = {
      "\r", "\n", "\r\n", "\r\n-", "\r\n--", "\r\n--X.", "-", "--", "--X.", "a", "é"
    };
    for (int i = 0; i < 1500; i++) {
      StringBuilder content = new StringBuilder();
      for (int left = random.nextInt(i % 500 == 0 ? 40_000 : 6); left > 0; left--) {
        content.append(pieces[random.nextInt(pieces.length)]);
      }
      // The file starts a little before or after the end of the parser's first chunk.
      int before = (text("caption", "") + file("scan", "s", "")).length();
      String caption = "c".repeat(Chunks.BYTES - before - random.nextInt(24) + 8);
      ByteArrayInputStream trickle =
          new ByteArrayInputStream(
              body(text("caption", caption), file("scan", "s", content.toString()))) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
              return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(2000)));
            }
          };

      assertThat(ROUTER.handle(request("/echo", RequestBody.of(trickle, -1))).bodyText())
          .isEqualTo(content.toString());
    }
  }

  static Stream<Arguments> limits() {
    Limits limits = Limits.defaults();
    String huge = LARGE.repeat(10);
    return Stream.of(
        arguments(
            limits.withUploadBytes(99_999),
            body(file("cover", "c", huge)),
            "A file is larger than the limit of 99999"),
        arguments(
            limits.withUploadBytes(99_999), body(file("other", "c", huge)), "A file is larger"),
        arguments(
            limits.withMultipartBytes(150_000),
            body(file("photos", "c", LARGE).repeat(10)),
            "limit of 150000"),
        arguments(
            limits.withMultipartParts(2),
            body(file("photos", "c", "").repeat(3), file("cover", "c", huge)),
            "more parts than the limit of 2"),
        arguments(
            limits.withBufferedBodyBytes(1000),
            body(text("title", huge)),
            "The text of the form is larger"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("limits")
  void pastALimitTheRestIsNotRead(Limits limits, byte[] body, String detail) {
    ByteArrayInputStream in = new ByteArrayInputStream(body);

    Response response =
        AlbumsRouter.builder()
            .limits(limits)
            .build()
            .handle(request("/form", RequestBody.of(in, -1)));

    assertThat(response.status()).isEqualTo(413);
    assertThat(response.bodyText()).contains(detail);
    assertThat(in.available()).isGreaterThan(800_000);
  }

  @Test
  void aDeclaredLengthPastTheLimitIsRefusedUnread() {
    ByteArrayInputStream in = new ByteArrayInputStream(new byte[9]);

    assertThat(ROUTER.handle(request("/plain", RequestBody.of(in, 1L << 30))).status())
        .isEqualTo(413);
    assertThat(in.available()).isEqualTo(9);
  }

  @Test
  void aMalformedBodyIsA400() {
    byte[] whole = body(file("cover", "c", LARGE));

    assertThat(post("/form", Arrays.copyOf(whole, 50_000)).bodyText()).contains("ends too early");
    assertThat(post("/form", new byte[0]).status()).isEqualTo(400);
    assertThat(post("/form", body("--XX\r\nX: y\r\n\r\ntext\r\n")).bodyText())
        .contains("no Content-Disposition");
    assertThat(post("/form", body(text("n".repeat(9000), ""))).status()).isEqualTo(400);
    assertThat(
            ROUTER
                .handle(
                    request("/form", RequestBody.of(whole))
                        .withHeader("Content-Type", "multipart/form-data"))
                .bodyText())
        .contains("needs a boundary");
  }

  @Test
  void theOpenApiDocumentDescribesTheParts() {
    JsonNode paths =
        JsonMapper.shared()
            .readTree(ROUTER.handle(Request.of(HttpMethod.GET, "/openapi.json")).bodyText())
            .get("paths");
    JsonNode album =
        paths.requiredAt("/~1form/post/requestBody/content/multipart~1form-data/schema");

    assertThat(album.at("/properties/cover/format").asString()).isEqualTo("binary");
    assertThat(album.at("/properties/photos/items/contentMediaType").asString())
        .isEqualTo("application/octet-stream");
    assertThat(album.get("patternProperties").propertyNames()).anyMatch("pages[0].scan"::matches);
    assertThat(
            paths.requiredAt(
                "/~1note/post/requestBody/content/application~1x-www-form-urlencoded/schema/required"))
        .hasToString("[\"text\"]");
  }
}
