package dev.waymark.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.admin.AdminLinks;
import dev.waymark.example.store.ProductsLinks;
import dev.waymark.jetty.JettyServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shop on Jetty, over real sockets. */
@Timeout(120)
class ServerTest {
  private final Fixture shop = new Fixture();
  private final JettyServer server = JettyServer.start(shop.router, 0);
  private final HttpClient client = HttpClient.newHttpClient();

  @AfterEach
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({"/products, Earl Grey &amp; Cornflower", "/static/shop.css, .drawing"})
  void pagesAndFilesTravelCompressed(String path, String expected) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.uri() + path))
            .header("Accept-Encoding", "gzip")
            .build();

    try (InputStream body =
        new GZIPInputStream(
            client.send(request, HttpResponse.BodyHandlers.ofInputStream()).body())) {
      assertThat(new String(body.readAllBytes(), UTF_8)).contains(expected);
    }
  }

  @Test
  void aChangeOfStockReachesThoseWhoWatchThatProduct() throws Exception {
    BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
            messages.add(text.toString());
            return WebSocket.Listener.super.onText(socket, text, last);
          }
        };
    URI feed = URI.create(ProductsLinks.stock("ember-mug").on(server.uri()).toString());
    WebSocket socket = client.newWebSocketBuilder().buildAsync(feed, listener).get();
    assertThat(messages.take()).isEqualTo("31 in stock");

    shop.catalog.setStock("moss-teapot", 1);
    shop.post(AdminLinks.setStock("ember-mug"), "stock=2", "Authorization", Fixture.ADMIN);

    assertThat(messages.take()).isEqualTo("Only 2 left");
    socket.abort();
  }

  @Test
  void mainPrintsAnAddressAndAPasswordThatWork() throws Exception {
    Process main = launch("0");
    try (BufferedReader out = main.inputReader(UTF_8)) {
      List<String> lastWords =
          out.lines().limit(4).map(line -> line.substring(line.lastIndexOf(' ') + 1)).toList();
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(lastWords.get(2)))
              .header("Authorization", Fixture.basic("admin:" + lastWords.get(3)))
              .build();

      assertThat(client.send(request, HttpResponse.BodyHandlers.ofString()).body())
          .contains("Signed in as admin");
    } finally {
      main.destroyForcibly().waitFor();
    }
  }

  @Test
  void anOccupiedPortIsOneLine() throws Exception {
    Process main = launch(Integer.toString(server.port()));

    assertThat(main.inputReader(UTF_8).lines())
        .singleElement()
        .asString()
        .contains(":" + server.port(), "-Dport=");
    assertThat(main.waitFor()).isEqualTo(1);
  }

  private static Process launch(String port) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder process =
        new ProcessBuilder(
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            port);
    // The JVM would announce its options.
    process
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SHOP_") || name.endsWith("_OPTIONS"));
    return process.redirectErrorStream(true).start();
  }
}
