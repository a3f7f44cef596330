package dev.waymark.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.routing.Router;
import dev.waymark.uri.Uri;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ResponseTest {
  private static final Uri PLACE = Uri.parse("/a?b=c");

  static Stream<Arguments> kinds() {
    String problem = "application/problem+json";
    return Stream.of(
        arguments(Response.text("\u00e9"), 200, "Content-Type", "text/plain; charset=utf-8"),
        arguments(Response.html("<p>"), 200, "Content-Type", "text/html; charset=utf-8"),
        arguments(Response.json(1), 200, "Content-Type", "application/json"),
        arguments(Response.bytes("image/png", new byte[1]), 200, "Content-Type", "image/png"),
        arguments(Response.created(PLACE), 201, "Location", "/a?b=c"),
        arguments(Response.created(PLACE, 1), 201, "Content-Type", "application/json"),
        arguments(Response.noContent(), 204, "Content-Type", null),
        arguments(Response.seeOther(PLACE), 303, "Location", "/a?b=c"),
        arguments(Response.temporaryRedirect(PLACE), 307, "Location", "/a?b=c"),
        arguments(Response.permanentRedirect(PLACE), 308, "Location", "/a?b=c"),
        arguments(Response.badRequest("no"), 400, "Content-Type", problem),
        arguments(Response.unauthorized("Bearer"), 401, "WWW-Authenticate", "Bearer"),
        arguments(Response.forbidden(), 403, "Content-Type", problem),
        arguments(Response.notFound(), 404, "Content-Type", problem),
        arguments(Response.conflict("no"), 409, "Content-Type", problem),
        arguments(Response.of(200).withETag("v \"1\""), 200, "ETag", "\"v%20%221%22\""));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void eachKindHasItsStatusAndHeader(Response response, int status, String name, String value) {
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.header(name)).isEqualTo(Optional.ofNullable(value));
  }

  @Test
  void aProblemsDetailStaysText() {
    assertThat(Response.conflict("a\"\n").bodyText())
        .isEqualTo(
            "{\"type\":\"about:blank\",\"title\":\"Conflict\",\"status\":409,\"detail\":\"a\\\"\\u000a\"}");
  }

  @Test
  void aFileIsStreamedAtTheLengthThatItHad(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.CSV"), "1,2");
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2024-05-01T10:00:00Z")));
    Response response = Response.file(file);
    Files.writeString(file, ",3", StandardOpenOption.APPEND);
    assertThat(response.header("Content-Type")).hasValue("text/csv; charset=utf-8");
    assertThat(response.header("Last-Modified")).hasValue("Wed, 01 May 2024 10:00:00 GMT");
    assertThat(response.body().buffer()).isEmpty();
    assertThat(response.bodyText()).isEqualTo("1,2");
    assertThat(Response.file(folder).status()).isEqualTo(404);
    assertThat(Response.file(folder.resolve("none")).status()).isEqualTo(404);
  }

  @Test
  void aPartOfAStreamThatEndsEarlyFails() {
    assertThatThrownBy(ResponseBody.of(new ByteArrayInputStream(new byte[3]), 1, 5)::bytes)
        .hasMessageContaining("3 bytes early");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a b;c.txt | attachment; filename=\"a b;c.txt\"",
        "../a\\b | attachment; filename=\".._a_b\"",
        "`a\r\nb` | attachment; filename=\"a__b\"",
        "a\u202Etxt.exe | attachment; filename=\"a_txt.exe\"",
        "\"5%\" | attachment; filename=\"_5__\"; filename*=UTF-8''%225%25%22",
        "\u00e9 '\uD83C\uDF75 | attachment; filename=\"_ '_\"; filename*=UTF-8''%C3%A9%20%27%F0%9F%8D%B5",
        "`` | attachment"
      })
  void aDownloadIsNamed(String name, String header) {
    assertThat(Response.of(200).asDownload(name).header("Content-Disposition")).hasValue(header);
  }

  @Property(seed = "1", tries = 300)
  void anyFileNameGivesOneWellFormedHeader(@ForAll String name) {
    String header =
        Response.of(200).asDownload("\u00e9" + name).header("Content-Disposition").orElseThrow();
    assertThat(header)
        .matches(
            "attachment; filename=\"[ -~&&[^\"\\\\/%]]+\"; filename\\*=UTF-8''[\\w!#$&+.^`|~%-]+");
    String encoded = header.substring(header.lastIndexOf('\'') + 1).replace("+", "%2B");
    assertThat(URLDecoder.decode(encoded, UTF_8)).hasSize(name.length() + 1);
  }

  @Test
  void cacheDirectivesCombine() {
    Duration minute = Duration.ofMinutes(1);
    CacheControl shared =
        CacheControl.publicFor(minute)
            .withSharedMaxAge(Duration.ZERO)
            .withStaleWhileRevalidate(minute)
            .withSharedMaxAge(minute)
            .immutable();
    assertThat(Response.of(200).withCacheControl(shared).header("Cache-Control"))
        .hasValue("public, max-age=60, stale-while-revalidate=60, s-maxage=60, immutable");
    assertThat(CacheControl.privateFor(minute).mustRevalidate())
        .hasToString("private, max-age=60, must-revalidate");
    assertThat(CacheControl.noStore().noTransform()).hasToString("no-store, no-transform");
    assertThatThrownBy(() -> CacheControl.publicFor(minute.negated()))
        .hasMessageContaining("negative");
  }

  @Test
  void defaultHeadersBelongToOneRouterAndYieldToTheResponse() {
    Handler own = request -> Response.noContent().withHeader("x-app", "own");
    Router router =
        Router.builder().defaultHeader("X-App", "shop").route(HttpMethod.GET, "/own", own).build();
    Request unknown = Request.of(HttpMethod.GET, "/unknown");
    assertThat(router.handle(unknown).header("X-App")).hasValue("shop");
    assertThat(router.handle(unknown.withTarget("/own")).headers().all("X-App"))
        .containsExactly("own");
    assertThat(Router.builder().build().handle(unknown).header("X-App")).isEmpty();
  }

  @Test
  void aStreamIsFlushedBeforeItsSourceIsWaitedFor() throws IOException {
    List<String> flushed = new ArrayList<>();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            flushed.add(toString(UTF_8));
          }
        };
    InputStream events =
        new SequenceInputStream(
            new ByteArrayInputStream("one ".getBytes(UTF_8)),
            new ByteArrayInputStream("two".getBytes(UTF_8)));
    Response.stream("text/event-stream", events).body().writeTo(out);
    assertThat(flushed).startsWith("one ", "one two");
  }
}
