package dev.waymark.jetty;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.middleware.BodyLimit;
import dev.waymark.middleware.ETags;
import dev.waymark.middleware.Gzip;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
class StreamingTest {
  private static final long GIB = 1L << 30;

  /** Zeros, in any number. */
  private static class Zeros extends InputStream {
    private long left;

    Zeros(long length) {
      left = length;
    }

    @Override
    public int read() {
      return read(new byte[1], 0, 1) < 0 ? -1 : 0;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      int count = (int) Math.min(left, length);
      Arrays.fill(buffer, offset, offset + count, (byte) 0);
      left -= count;
      return count == 0 && length > 0 ? -1 : count;
    }
  }

  /** Runs in a JVM with a small heap, and serves until its input ends. */
  static final class SmallServer {
    public static void main(String[] args) throws IOException {
      Router router =
          Router.builder()
              .use(new ETags(), new Gzip(), new BodyLimit(GIB))
              .route(GET, "/", request -> Response.stream("text/plain", new Zeros(GIB)))
              .route(
                  POST,
                  "/",
                  request ->
                      Response.text(
                          "" + request.body().stream().transferTo(OutputStream.nullOutputStream())))
              .build();
      try (JettyServer server = JettyServer.start(router, 0)) {
        System.out.println(server.uri());
        System.in.readAllBytes();
      }
    }
  }

  @Test
  void aGibibyteGoesEachWayThroughASmallHeapWithNoWebSocketClassLoaded(@TempDir Path folder)
      throws Exception {
    Path loaded = folder.resolve("classes.log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xlog:class+load:file=" + loaded.getFileName(),
                "-cp",
                System.getProperty("java.class.path"),
                SmallServer.class.getName())
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      URI uri = URI.create(process.inputReader(UTF_8).readLine() + "/");
      try (InputStream download = uri.toURL().openStream()) {
        assertThat(download.transferTo(OutputStream.nullOutputStream())).isEqualTo(GIB);
      }
      HttpURLConnection upload = (HttpURLConnection) uri.toURL().openConnection();
      upload.setDoOutput(true);
      upload.setChunkedStreamingMode(64 * 1024);
      try (OutputStream out = upload.getOutputStream()) {
        new Zeros(GIB).transferTo(out);
      }
      assertThat(upload.getInputStream()).hasContent("" + GIB);
    } finally {
      process.destroy();
      process.waitFor();
    }
    assertThat(Files.readAllLines(loaded))
        .anyMatch(line -> line.contains(" dev.waymark.jetty.Sender "))
        .noneMatch(line -> line.contains(" org.eclipse.jetty.websocket."));
  }

  @Test
  void eachPartOfABodyPassesBeforeTheNextIsSent() throws IOException {
    Handler echo =
        request ->
            Response.stream(
                "text/plain",
                out -> {
                  InputStream in = request.body().stream();
                  for (int next = in.read(); next >= 0; next = in.read()) {
                    out.write(next);
                    out.flush();
                  }
                });
    try (JettyServer server = JettyServer.start(echo, 0);
        Wire wire = new Wire(server).head("POST /", "Transfer-Encoding: chunked")) {
      assertThat(wire.send("1\r\n#\r\n").until("#")).startsWith("HTTP/1.1 200");
      assertThat(wire.send("1\r\n$\r\n0\r\n\r\n").rest()).contains("$");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity", "gzip"})
  void aStreamIsClosedWhenTheClientLeaves(String coding) throws Exception {
    CountDownLatch closed = new CountDownLatch(1);
    InputStream endless =
        new Zeros(Long.MAX_VALUE) {
          @Override
          public void close() {
            closed.countDown();
          }
        };
    Router router =
        Router.builder()
            .route(GET, "/", r -> Response.stream("text/plain", endless), new Gzip())
            .build();
    try (JettyServer server = JettyServer.start(router, 0)) {
      try (Wire wire = new Wire(server).head("GET /", "Accept-Encoding: " + coding)) {
        wire.until("\r\n\r\n");
        assertThat(closed.getCount()).isOne();
      }
      assertThat(closed.await(60, TimeUnit.SECONDS)).isTrue();
    }
  }

  @Test
  void aFlushGetsThroughGzip() throws Exception {
    CompletableFuture<Void> seen = new CompletableFuture<>();
    ResponseBody.Writer writer =
        out -> {
          out.write('a');
          out.flush();
          seen.join();
          out.write('b');
        };
    Router router =
        Router.builder()
            .route(GET, "/", r -> Response.stream("text/plain", writer), new Gzip())
            .build();
    try (JettyServer server = JettyServer.start(router, 0)) {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(server.uri() + "/"))
              .header("Accept-Encoding", "gzip")
              .build();
      try (InputStream in =
          new GZIPInputStream(
              HttpClient.newHttpClient()
                  .send(request, HttpResponse.BodyHandlers.ofInputStream())
                  .body())) {
        assertThat(in.read()).isEqualTo('a');
        seen.complete(null);
        assertThat(in).hasContent("b");
      }
    }
  }

  @Test
  void aBodyThatFailsHalfWayNeverLooksWhole() {
    ResponseBody.Writer writer =
        out -> {
          try (out) {
            out.write('a');
            out.flush();
            throw new IOException("the disk failed");
          }
        };
    try (JettyServer server =
        JettyServer.start(request -> Response.stream("text/plain", writer), 0)) {
      HttpRequest request = HttpRequest.newBuilder(URI.create(server.uri() + "/")).build();
      assertThatThrownBy(
              () -> HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()))
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void aBodyThatFailsAtOnceIsAReadable500() throws IOException {
    ResponseBody.Writer writer =
        out -> {
          out.write('#');
          throw new IOException("a secret");
        };
    Router router =
        Router.builder()
            .cors(CorsPolicy.builder().origins("https://a.test").build())
            .route(GET, "/", request -> Response.stream("text/csv", writer).asDownload("a.csv"))
            .build();
    try (JettyServer server = JettyServer.start(router, 0)) {
      assertThat(Wire.ask(server, "GET /", "Origin: https://a.test"))
          .startsWith("HTTP/1.1 500")
          .contains("Access-Control-Allow-Origin: https://a.test", "application/problem+json")
          .doesNotContain("secret", "csv", "#");
    }
  }
}
