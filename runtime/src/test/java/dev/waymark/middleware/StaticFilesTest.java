package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.CacheControl;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaticFilesTest {
  private static final String DIGITS = "0123456789";
  private static final String MODIFIED = "Wed, 01 May 2024 10:00:00 GMT";
  private static final Map<String, String> FILES =
      Map.of(
          "static/index.html",
          "home",
          "static/a b+.txt",
          DIGITS,
          "static/docs/index.html",
          "docs",
          "static/bare/app.js",
          "js",
          "static/.well-known/id",
          "id",
          "static/.env",
          "secret",
          "secret.txt",
          "secret",
          "static-private/key.txt",
          "secret");

  @TempDir Path folder;
  private final List<URLClassLoader> loaders = new ArrayList<>();
  private Router fromFolder;
  private List<Router> routers;

  @BeforeEach
  void lay() throws IOException {
    Path jar = folder.resolve("site.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("static/", "static/docs/", "static/bare/")) {
        out.putNextEntry(new JarEntry(name));
      }
      for (Map.Entry<String, String> entry : FILES.entrySet()) {
        Path file = folder.resolve(entry.getKey());
        Files.createDirectories(file.getParent());
        Files.writeString(file, entry.getValue());
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2024-05-01T10:00:00Z")));
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
    Path root = folder.resolve("static");
    Files.createSymbolicLink(root.resolve("out.txt"), folder.resolve("secret.txt"));
    Files.createSymbolicLink(root.resolve("sibling"), folder.resolve("static-private"));
    Files.createSymbolicLink(root.resolve("loop"), root.resolve("loop"));
    Files.createSymbolicLink(root.resolve("in.txt"), root.resolve("a b+.txt"));
    fromFolder =
        serving(StaticFiles.folder(Files.createSymbolicLink(folder.resolve("current"), root)));
    routers = List.of(fromFolder, serving(onClassPath(folder)), serving(onClassPath(jar)));
  }

  @AfterEach
  void closeLoaders() throws IOException {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }

  private StaticFiles.Builder onClassPath(Path entry) throws IOException {
    URLClassLoader loader = new URLClassLoader(new URL[] {entry.toUri().toURL()}, null);
    loaders.add(loader);
    return StaticFiles.classPath("/static/", loader);
  }

  private static Router serving(StaticFiles.Builder files) {
    return Router.builder().preRouting(files.build()).build();
  }

  @ParameterizedTest
  @CsvSource({
    "/static/, home, text/html; charset=utf-8", "/static/docs/, docs, text/html; charset=utf-8",
    "/static/a%20b+.txt?v=1, 0123456789, text/plain; charset=utf-8",
        "/static/bare/app.js, js, text/javascript; charset=utf-8",
    "/static/.well-known/id, id, application/octet-stream"
  })
  void filesAndIndexPagesAreServedWithTheirTypes(String target, String body, String type) {
    for (Router router : routers) {
      Response response = router.handle(get(target));
      assertThat(response.bodyText()).isEqualTo(body);
      assertThat(response.header("Content-Type")).hasValue(type);
      assertThat(router.handle(get(target).withMethod(HttpMethod.HEAD)).header("Content-Length"))
          .hasValue("" + body.length());
    }
  }

  @ParameterizedTest
  @CsvSource({"/static, /eu/static/", "/static/docs?q=|, /eu/static/docs/?q=%7C"})
  void aFolderRedirectsToItsSlash(String target, String location) {
    assertThat(routers)
        .allSatisfy(
            router ->
                assertThat(router.handle(get(target).withBasePath("/eu")).header("Location"))
                    .hasValue(location));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/static/none",
        "/static/bare",
        "/static/bare/",
        "/static/index.html/",
        "/static/index.html/x",
        "/staticindex.html",
        "/static-private/key.txt",
        "/static/.env",
        "/static/%2eenv",
        "/static/../secret.txt",
        "/static/%2e%2e/secret.txt",
        "/static/..%2fsecret.txt",
        "/static/docs%2f..%2f..%2fsecret.txt",
        "/static/%252e%252e/secret.txt",
        "/static/..\\secret.txt",
        "/static/%c0%ae%c0%ae/secret.txt",
        "/static//index.html",
        "/static//",
        "/static/index.html%00",
        "/static/index.html.",
        "/static/index.html::$DATA",
        "/static/\uD83C",
        "/static/out.txt",
        "/static/sibling/key.txt",
        "/static/loop"
      })
  void nothingElseIsFound(String target) {
    assertThat(routers)
        .allSatisfy(router -> assertThat(router.handle(get(target)).status()).isEqualTo(404));
  }

  @Test
  void noMixOfSpellingsLeavesTheRootOrFails() {
    List<String> parts =
        List.of(
            "..",
            ".",
            "/",
            "/",
            "%2e",
            "%2F",
            "%5c",
            "%00",
            "%",
            "docs",
            "sibling",
            "secret.txt",
            "key.txt",
            "!",
            ";",
            "%23",
            "\u00e9",
            "a".repeat(300));
    Random random = new Random(6);
    for (int i = 0; i < 2000; i++) {
      String target =
          "/static/"
              + random
                  .ints(random.nextInt(7), 0, parts.size())
                  .mapToObj(parts::get)
                  .collect(joining());
      for (Router router : routers) {
        Response response = router.handle(get(target));
        assertThat(response.status()).as(target).isIn(200, 308, 404);
        assertThat(response.bodyText()).as(target).doesNotContain("secret");
      }
    }
  }

  @Test
  void aLinkWithinTheRootIsFollowed() {
    assertThat(fromFolder.handle(get("/static/in.txt")).bodyText()).isEqualTo(DIGITS);
  }

  @Test
  void otherMethodsGet405ButRoutesKeepTheirs() {
    Router router =
        Router.builder()
            .preRouting(StaticFiles.folder(folder.resolve("static")).at("/").build())
            .route(HttpMethod.POST, "/", Calls.OK)
            .build();
    Response refused = router.handle(Request.of(HttpMethod.PUT, "/index.html"));
    assertThat(refused.status()).isEqualTo(405);
    assertThat(refused.header("Allow")).hasValue("GET, HEAD, OPTIONS");
    assertThat(router.handle(Request.of(HttpMethod.OPTIONS, "/index.html")).status())
        .isEqualTo(204);
    assertThat(router.handle(Request.of(HttpMethod.POST, "/")).bodyText()).isEqualTo("ok");
    assertThat(router.handle(get("/")).bodyText()).isEqualTo("home");
    assertThat(router.handle(get("//docs")).status()).isEqualTo(404);
  }

  @Test
  void onARouteItStandsBehindTheGuards() {
    StaticFiles files =
        StaticFiles.folder(folder.resolve("static"))
            .at("/files")
            .index("app.js")
            .cacheControl(CacheControl.noStore())
            .build();
    Router router =
        Router.builder()
            .route(
                HttpMethod.GET,
                "/files/{*path}",
                r -> Response.notFound(),
                new IpAllowList("127.0.0.1", "::1"),
                files)
            .build();
    Response response = router.handle(get("/files/bare/app.js"));
    assertThat(response.bodyText()).isEqualTo("js");
    assertThat(response.header("Cache-Control")).hasValue("no-store");
    assertThat(router.handle(get("/files/bare/")).header("Location")).hasValue("/files/bare");
    assertThat(router.handle(get("/files/bare")).bodyText()).as("no redirect loop").isEqualTo("js");
    assertThat(router.handle(Calls.sentBy("192.0.2.1").withTarget("/files/bare/app.js")).status())
        .isEqualTo(403);
  }

  @Test
  void aFileIsRevalidatedUntilItChanges() throws IOException {
    for (Router router : routers) {
      String tag = router.handle(get("/static/")).header("ETag").orElseThrow();
      assertThat(
              router.handle(get("/static/", "If-None-Match", tag, "Range", "bytes=0-1")).status())
          .isEqualTo(304);
      assertThat(router.handle(get("/static/", "If-Range", tag, "Range", "bytes=0-1")).bodyText())
          .isEqualTo("ho");
      assertThat(
              router
                  .handle(get("/static/", "If-Range", "W/" + tag, "Range", "bytes=0-1"))
                  .bodyText())
          .isEqualTo("home");
    }
    Request byTag =
        get(
            "/static/",
            "If-None-Match",
            fromFolder.handle(get("/static/")).header("ETag").orElseThrow());
    Request byDate = get("/static/", "If-Modified-Since", MODIFIED);
    assertThat(fromFolder.handle(byDate).status()).isEqualTo(304);
    Files.writeString(folder.resolve("static/index.html"), "HOME");
    assertThat(List.of(byTag, byDate))
        .map(request -> fromFolder.handle(request).bodyText())
        .containsOnly("HOME");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bytes=2-4 | 206 | bytes 2-4/10 | 234",
        "Bytes=8- | 206 | bytes 8-9/10 | 89",
        "bytes=-3 | 206 | bytes 7-9/10 | 789",
        "bytes=9-99999999999999999999999 | 206 | bytes 9-9/10 | 9",
        "bytes=-99999999999999999999999 | 206 | bytes 0-9/10 | 0123456789",
        "bytes=10- | 416 | bytes */10 |",
        "bytes=-0 | 416 | bytes */10 |",
        "bytes=99999999999999999999999- | 416 | bytes */10 |",
        "bytes=4-2 | 200 | | 0123456789",
        "bytes=- | 200 | | 0123456789",
        "bytes=0-1,3-4 | 200 | | 0123456789",
        "lines=1-2 | 200 | | 0123456789"
      })
  void rangesFollowRfc9110(String range, int status, String contentRange, String body) {
    for (Router router : routers) {
      Response response = router.handle(get("/static/a%20b+.txt", "Range", range));
      assertThat(response.status()).isEqualTo(status);
      assertThat(response.header("Content-Range")).isEqualTo(Optional.ofNullable(contentRange));
      assertThat(response.bodyText()).matches(body == null ? "\\{.*Range Not Satisfiable.*" : body);
    }
  }

  @Property(seed = "7", tries = 500)
  void anyRangeGivesTheBytesThatItsAnswerNames(@ForAll("ranges") String range) throws IOException {
    StaticFile file =
        new StaticFile("a", 10, 1, null, new ByteArrayInputStream(DIGITS.getBytes(UTF_8)));
    Response response = file.answer(get("/", "Range", "bytes=" + range), CacheControl.noCache());
    String body = response.bodyText();
    String named =
        switch (response.status()) {
          case 206 -> "bytes " + body.charAt(0) + "-" + body.charAt(body.length() - 1) + "/10";
          case 416 -> "bytes */10";
          default -> body.equals(DIGITS) ? "none" : "wrong";
        };
    assertThat(response.header("Content-Range").orElse("none")).isEqualTo(named);
  }

  @Provide
  Arbitrary<String> ranges() {
    Arbitrary<String> bound =
        Arbitraries.of(
            "",
            "0",
            "3",
            "9",
            "10",
            "007",
            "-1",
            "9223372036854775807",
            "9223372036854775808",
            "1,",
            " ");
    return Combinators.combine(bound, bound).as((first, last) -> first + "-" + last);
  }

  @Test
  void aBadRootIsRefusedAtOnce() {
    assertThatThrownBy(() -> StaticFiles.folder(folder.resolve("none")))
        .hasMessageContaining("there is no folder");
    assertThatThrownBy(() -> StaticFiles.classPath("/")).hasMessageContaining("name a folder");
    assertThatThrownBy(() -> StaticFiles.classPath("static").at("/static/*"))
        .hasMessageContaining("plain path");
  }

  @Test
  void aChangeThatKeepsTheTimeAndTheSizeChangesTheTag() throws IOException {
    Path file = folder.resolve("static/bare/app.js");
    FileTime time = Files.getLastModifiedTime(file);
    String tag = fromFolder.handle(get("/static/bare/app.js")).header("ETag").orElseThrow();
    Files.setLastModifiedTime(Files.writeString(file, "JS"), time);
    assertThat(fromFolder.handle(get("/static/bare/app.js", "If-None-Match", tag)).bodyText())
        .isEqualTo("JS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {MODIFIED, "Wednesday, 01-May-24 10:00:00 GMT", "Wed May  1 10:00:00 2024"})
  void conditionsTakeEachFormOfADate(String date) {
    String file = "/static/in.txt";
    assertThat(fromFolder.handle(get(file, "If-Modified-Since", date)).status()).isEqualTo(304);
    assertThat(
            fromFolder
                .handle(get(file, "If-Unmodified-Since", date.replace("10:", "09:")))
                .status())
        .isEqualTo(412);
    assertThat(fromFolder.handle(get(file, "If-Range", date, "Range", "bytes=2-3")).bodyText())
        .isEqualTo("23");
  }

  @Test
  void aDateDoesNotContinueADownloadThatMayHaveBeenGzipped() {
    Router router =
        Router.builder()
            .preRouting(new Gzip(1), StaticFiles.folder(folder.resolve("static")).build())
            .build();
    Request plain = get("/static/in.txt", "Range", "bytes=2-3", "If-Range", MODIFIED);
    Request willing = plain.withHeader("Accept-Encoding", "gzip");
    Response whole = router.handle(willing);
    assertThat(whole.status()).isEqualTo(200);
    assertThat(whole.header("Content-Encoding")).hasValue("gzip");
    assertThat(whole.body().bytes()).startsWith(0x1F, 0x8B);

    Response part = router.handle(plain);
    assertThat(part.bodyText()).isEqualTo("23");
    String strong = part.header("ETag").orElseThrow();
    assertThat(router.handle(willing.withHeader("If-Range", strong)).bodyText()).isEqualTo("23");
  }
}
