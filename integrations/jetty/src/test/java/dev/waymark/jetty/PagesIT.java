package dev.waymark.jetty;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.codec.Codecs;
import dev.waymark.http.Events;
import dev.waymark.http.Response;
import dev.waymark.http.SignedCookie;
import dev.waymark.middleware.CrossOriginProtection;
import dev.waymark.middleware.Gzip;
import dev.waymark.middleware.StaticFiles;
import dev.waymark.routing.Router;
import dev.waymark.testing.Chromium;
import dev.waymark.uri.Uri;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A single-page application with events and a protected form, in Chromium. */
@Timeout(180)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PagesIT {
  private static final SignedCookie<String> MESSAGE =
      SignedCookie.of("message", Codecs.STRING, Duration.ofMinutes(1), new byte[32]);

  private final BlockingQueue<Events.Sink<String>> sinks = new LinkedBlockingQueue<>();
  private Chromium browser;
  private JettyServer server;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("index.html"),
        "<meta name=referrer content=no-referrer><h1>App</h1><form method=post action=/save><button>Save</button></form>");
    Router router =
        Router.builder()
            .preRouting(new Gzip(), StaticFiles.folder(folder).singlePage().build())
            .use(new CrossOriginProtection())
            .route(GET, "/events", r -> Events.<String>of(sinks::add).toResponse(r, String.class))
            .route(
                POST,
                "/save",
                r ->
                    Response.seeOther(Uri.parse("/saved"))
                        .withCookie(MESSAGE.set("Saved; from " + r.header("Origin").orElseThrow())))
            .route(
                GET,
                "/saved",
                r ->
                    Response.html("<p>" + MESSAGE.read(r).orElse("Nothing"))
                        .withCookie(MESSAGE.clear()))
            .build();
    server = JettyServer.builder(router).shutdownTimeout(Duration.ZERO).start();
    browser = new Chromium();
  }

  @AfterAll
  void stop() {
    browser.quit();
    server.close();
  }

  @Test
  void aDeepLinkOpensTheApplicationAndItsMistakesStay404() {
    browser.get(server.uri() + "/orders/7");
    browser.awaitText("h1", "App");
    assertThat(
            browser.executeScript(
                "return Promise.all(['/orders/7', '/api/typo', '/gone.js'].map(p => fetch(p).then(r => r.status)))"))
        .isEqualTo(List.of(404L, 404L, 404L));
  }

  @Test
  void aFormThatHidesItsOriginIsAtHomeAndLeavesAMessageThatShowsOnce() {
    browser.get(server.uri() + "/");
    browser.element("button").click();
    browser.awaitText("p", "Saved; from null");
    browser.navigate().refresh();
    browser.awaitText("p", "Nothing");
  }

  @Test
  void anEventSourceReadsResumesAndLeaves() throws InterruptedException {
    browser.get(server.uri() + "/");
    browser.executeScript(
        "seen = []; source = new EventSource('/events'); source.onmessage = e => seen.push(e.lastEventId + e.data)");
    Events.Sink<String> first = sinks.take();
    first.send("1", " café\n\nid: 9");
    first.send("");
    browser.await(() -> browser.executeScript("return seen"), List.of("1 café\n\nid: 9", "1"));
    first.fail(new IOException("planned"));

    Events.Sink<String> second = sinks.take();
    assertThat(second.lastEventId()).hasValue("1");
    second.send("2", "b");
    browser.await(() -> browser.executeScript("return seen[2]"), "2b");
    CountDownLatch left = new CountDownLatch(1);
    second.onClose(left::countDown);
    browser.executeScript("source.close()");
    left.await();
  }
}
