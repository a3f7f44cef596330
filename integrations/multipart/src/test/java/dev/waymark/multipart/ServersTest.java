package dev.waymark.multipart;

import static dev.waymark.multipart.Parts.LARGE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waymark.client.ClientConfig;
import dev.waymark.http.Upload;
import dev.waymark.jetty.JettyServer;
import dev.waymark.multipart.Albums.Album;
import dev.waymark.multipart.Albums.Note;
import dev.waymark.multipart.Albums.Page;
import dev.waymark.servlet.WaymarkFilter;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated client against Jetty, and against the servlet filter in Tomcat. */
@Timeout(60)
class ServersTest {
  private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

  @TempDir static Path folder;
  private static JettyServer jetty;
  private static Tomcat tomcat;

  @BeforeAll
  static void start() throws Exception {
    jetty = JettyServer.builder(AlbumsRouter.builder().build()).host("127.0.0.1").port(0).start();
    TOMCAT_LOG.setLevel(Level.OFF);
    tomcat = new Tomcat();
    tomcat.setBaseDir(folder.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    // A check for a CSRF token asks for a parameter, and the container then reads all parts.
    Filter earlier =
        (request, response, chain) -> {
          if (((HttpServletRequest) request).getContextPath().equals("/parsed")) {
            request.getParameter("token");
          }
          chain.doFilter(request, response);
        };
    for (String path : List.of("/tomcat", "/parsed")) {
      tomcat
          .addContext(path, null)
          .addServletContainerInitializer(
              (classes, context) -> {
                context.addFilter("earlier", earlier).addMappingForUrlPatterns(null, true, "/*");
                context
                    .addFilter("waymark", new WaymarkFilter(AlbumsRouter.builder().build()))
                    .addMappingForUrlPatterns(null, true, "/*");
                ServletRegistration.Dynamic rest = context.addServlet("rest", new HttpServlet() {});
                rest.addMapping("/");
                rest.setMultipartConfig(new MultipartConfigElement(""));
              },
              null);
    }
    tomcat.start();
  }

  @AfterAll
  static void stop() throws Exception {
    jetty.close();
    tomcat.stop();
    tomcat.destroy();
  }

  private static int port(String context) {
    return context.isEmpty() ? jetty.port() : tomcat.getConnector().getLocalPort();
  }

  private static Albums_ApiClient client(String context) {
    return new Albums_ApiClient(ClientConfig.of("http://127.0.0.1:" + port(context) + context));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/tomcat", "/parsed"})
  void theClientSendsTextsFilesAndRows(String context) throws Exception {
    Upload large =
        Upload.of(
            "\"茶\".png", "image/png", Files.writeString(folder.resolve("large"), LARGE.repeat(30)));
    Upload small = Upload.of("s.txt", "text/plain", "é".getBytes(UTF_8));
    Album album =
        new Album(
            "é & \"x\"",
            2,
            List.of("a", "b"),
            Optional.of(large),
            List.of(small, small),
            List.of(new Page("p", small)));
    String shown =
        "é & \"x\" [a, b] \"茶\".png:image/png:3000000:01234567 [s.txt:text/plain:2:é, s.txt:text/plain:2:é] [p=s.txt:text/plain:2:é]";

    assertThat(client(context).plain(album)).isEqualTo(shown);
    assertThat(client(context).form(Albums_AlbumBinder.form(album))).isEqualTo(shown);
    assertThat(client(context).echo(new Page("p", large)).bodyText()).isEqualTo(LARGE.repeat(30));
    awaitFiles(0);
  }

  @Test
  void theClientSendsAFormWithNoUploadAsPairsAndRefusesWhatWouldNotArrive() {
    Note note = new Note("a&b=é", true);

    assertThat(client("").note(Albums_NoteBinder.form(note)))
        .isEqualTo(Optional.of(note).toString());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client("").note(Albums_NoteBinder.form()))
        .withMessageContaining("no value");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> client("").plain(Albums_AlbumBinder.builder().tags(List.of("a,b")).build()))
        .withMessageContaining("comma");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                client("")
                    .form(Albums_AlbumBinder.form(Albums_AlbumBinder.builder().copies(0).build())))
        .withMessageContaining("copies");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/tomcat"})
  void theFileOfAClientThatLeavesIsDeleted(String context) throws Exception {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port(context))) {
      OutputStream out = socket.getOutputStream();
      out.write(
          ("POST "
                  + context
                  + "/plain HTTP/1.1\r\nHost: localhost\r\nContent-Type: "
                  + Parts.TYPE
                  + "\r\nContent-Length: 9000000\r\n\r\n"
                  + Parts.file("cover", "c", LARGE.repeat(5)))
              .getBytes(UTF_8));
      out.flush();
      awaitFiles(1);
    }

    awaitFiles(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/tomcat"})
  void aFormAsShortAsALineBreakIsTheClientsFault(String context) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port(context) + context + "/plain"))
            .header("Content-Type", Parts.TYPE)
            .POST(HttpRequest.BodyPublishers.ofString("--"))
            .build();
    assertThat(
            HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode())
        .isEqualTo(400);
  }

  @Test
  void aFormIsRestoredThoughTheContainerLeftItsLastLineBreakUnread() throws Exception {
    String upToTheEnd =
        "--b\r\nContent-Disposition: form-data; name=\"title\"\r\n\r\nlate\r\n--b--";
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port("/parsed"))) {
      OutputStream out = socket.getOutputStream();
      out.write(
          ("POST /parsed/plain HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                  + "Content-Type: multipart/form-data; boundary=b\r\nContent-Length: "
                  + (upToTheEnd.length() + 2)
                  + "\r\n\r\n"
                  + upToTheEnd)
              .getBytes(UTF_8));
      out.flush();
      // Time for the container to finish with what it has.
      Thread.sleep(500);
      out.write("\r\n".getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 200")
          .contains("late");
    }
  }

  /** The class's timeout fails the test if that count never comes. */
  private static void awaitFiles(int count) throws InterruptedException {
    while (Albums.temporaryFiles().size() != count) {
      Thread.sleep(10);
    }
  }
}
