package dev.waymark.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Route;
import dev.waymark.client.ClientException.Reason;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.http.Result;
import dev.waymark.jetty.JettyServer;
import dev.waymark.middleware.Gzip;
import dev.waymark.routing.Link;
import dev.waymark.testing.SelfSigned;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.eclipse.jetty.alpn.server.ALPNServerConnectionFactory;
import org.eclipse.jetty.http2.server.HTTP2ServerConnectionFactory;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What servers send that a Waymark handler would not, and what they cannot take at once. */
@Timeout(120)
class OtherServersTest {
  @Client
  interface Api {
    @Route("/words")
    Optional<List<String>> words();

    @Route("/text")
    Optional<String> text();

    @Route("/raw")
    Optional<Response> response();

    @Route("/done")
    Optional<Result<Void>> done();

    @Route(value = "/add", method = HttpMethod.POST)
    Link add();

    @Route(value = "/upload", method = HttpMethod.POST)
    String upload(@Body InputStream in);

    @Route(value = "/echo", method = HttpMethod.POST)
    String echo(@Body String text);
  }

  private static Api client(ClientConfig config) {
    return new OtherServersTest_ApiClient(config);
  }

  private static Handler gzipped(Response response) {
    return request ->
        new Gzip(0).handle(request.withHeader("Accept-Encoding", "gzip"), r -> response);
  }

  private static ClientException failure(Runnable call) {
    return catchThrowableOfType(ClientException.class, call::run);
  }

  @Test
  void gzipIsInflatedWithinTheLimit() {
    try (Scripted server =
        new Scripted(
            gzipped(
                Response.bytes(
                    "application/json; charset=ISO-8859-1", "[\"café\"]".getBytes(ISO_8859_1))),
            gzipped(Response.problem(409, "Taken.")),
            gzipped(Response.text("a".repeat(1000))),
            gzipped(Response.text("a".repeat(1001))),
            request -> Response.text("plain").withHeader("Content-Encoding", "gzip"),
            request -> Response.text("plain").withHeader("Content-Encoding", "br"))) {
      Api api = client(server.config().withMaxResponseBytes(1000));
      assertThat(api.words()).hasValue(List.of("café"));
      assertThat(failure(api::text)).hasMessageEndingWith("Taken.");
      Response response = api.response().orElseThrow();
      assertThat(response.bodyText()).hasSize(1000);
      assertThat(response.header("Content-Encoding")).isEmpty();
      assertThat(failure(api::text).reason()).isEqualTo(Reason.TOO_LARGE);
      assertThat(failure(api::text)).hasMessageContaining("invalid gzip");
      assertThat(failure(api::text)).hasMessageContaining("unknown Content-Encoding br");
    }
  }

  @Test
  void noContentIsNoValueUnlessTheResultNeedsNone() {
    try (Scripted server = new Scripted(request -> Response.noContent())) {
      Api api = client(server.config());
      assertThat(api.words()).isEmpty();
      assertThat(api.text()).isEmpty();
      assertThat(api.response()).isPresent();
      assertThat(api.done()).isPresent();
    }
  }

  @Test
  void aLocationIsTheLinkOfA201AndItsRawBytesAreEscapedOnce() {
    String raw = new String("/v1/teas/café?q=茶%20à".getBytes(UTF_8), ISO_8859_1);
    try (Scripted server =
        new Scripted(
            Scripted.redirect(201, raw),
            Scripted.redirect(307, raw),
            request -> Response.text(request.target()))) {
      Api api = client(server.config());
      assertThat(api.add()).hasToString("/teas/caf%C3%A9?q=%E8%8C%B6%20%C3%A0");
      assertThat(api.text()).hasValue("/v1/teas/caf%C3%A9?q=%E8%8C%B6%20%C3%A0");
    }
  }

  @Test
  void aBodyThatCannotBeReadIsTheClientsFailureAndNeverLooksWhole() {
    for (Exception cause :
        List.of(
            new IOException("disk"),
            new HttpException(413, "upstream"),
            new IllegalStateException())) {
      InputStream failing =
          new InputStream() {
            @Override
            public int read() throws IOException {
              if (cause instanceof IOException checked) {
                throw checked;
              }
              throw (RuntimeException) cause;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
              return read();
            }
          };
      try (Scripted server = new Scripted(request -> Response.text("stored"))) {
        InputStream body =
            new SequenceInputStream(new ByteArrayInputStream(new byte[100]), failing);
        ClientException failure = failure(() -> client(server.config()).upload(body));
        assertThat(failure).hasMessageContaining("POST /upload was broken off, since its body");
        assertThat(failure.getCause()).isSameAs(cause);
        assertThat(server.requests).isEmpty();
      }
    }
  }

  @Test
  void callsPastTheStreamsOfHttp2WaitTheirTurn(@TempDir Path folder) throws Exception {
    int streams = 8;
    CountDownLatch full = new CountDownLatch(streams + 1);
    List<String> handled = new CopyOnWriteArrayList<>();
    Handler echo =
        request -> {
          String text = request.body().text();
          handled.add(text);
          full.countDown();
          if (!text.equals("first")) {
            full.await();
            Thread.sleep(10);
          }
          return Response.text(text);
        };
    SelfSigned certificate = new SelfSigned(folder);
    SslContextFactory.Server tls = new SslContextFactory.Server();
    tls.setSslContext(certificate.context());
    try (JettyServer server =
        JettyServer.builder(echo)
            .shutdownTimeout(Duration.ZERO)
            .protocols(
                http -> {
                  HTTP2ServerConnectionFactory h2 = new HTTP2ServerConnectionFactory(http);
                  h2.setMaxConcurrentStreams(streams);
                  return List.of(
                      new SslConnectionFactory(tls, "alpn"),
                      new ALPNServerConnectionFactory("h2"),
                      h2);
                })
            .start()) {
      OtherServersTest_ApiClient api =
          new OtherServersTest_ApiClient(
              ClientConfig.of(server.uri().toString())
                  .withHttpClient(
                      HttpClient.newBuilder().sslContext(certificate.context()).build()));
      assertThat(api.echo("first")).isEqualTo("first");
      List<String> texts = IntStream.range(0, 160).mapToObj(i -> "call " + i).toList();
      List<CompletableFuture<String>> calls =
          texts.stream()
              .map(
                  text ->
                      text.endsWith("0")
                          ? api.async().upload(new ByteArrayInputStream(text.getBytes(UTF_8)))
                          : api.async().echo(text))
              .toList();
      assertThat(calls).map(CompletableFuture::join).isEqualTo(texts);
      assertThat(handled).hasSize(161).doesNotHaveDuplicates();
    }
  }
}
