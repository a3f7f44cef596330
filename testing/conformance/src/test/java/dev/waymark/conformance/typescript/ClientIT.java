package dev.waymark.conformance.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Handler;
import dev.waymark.http.Response;
import dev.waymark.jetty.JettyServer;
import dev.waymark.middleware.StaticFiles;
import dev.waymark.routing.Router;
import dev.waymark.testing.Chromium;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the generated clients in Node, against {@link Depot} on Jetty. */
class ClientIT {
  @Test
  @Timeout(120)
  void everyKindOfCallWorksFromNode() throws Exception {
    try (JettyServer server = serve(DepotRouter.builder().build())) {
      String output =
          Run.of(
                  "node",
                  "--test-reporter=tap",
                  Run.SCRIPTS.resolve("client.test.mjs"),
                  "http://127.0.0.1:" + server.port())
              .assertSucceeded();

      assertThat(output).containsPattern("# pass [1-9]").contains("# fail 0");
    }
  }

  /** A browser hides redirects, sends the cookies itself, and makes the parts of an upload. */
  @Test
  void whatABrowserDoesItsOwnWayWorksInChromium() {
    Router depot = DepotRouter.builder().build();
    StaticFiles modules = StaticFiles.classPath("js").at("/js").build();
    Handler site =
        request ->
            request.encodedPath().equals("/")
                ? Response.html("<!doctype html><title>Depot</title>")
                : modules.handle(request, depot);
    Chromium browser = new Chromium();
    try (JettyServer server = serve(site)) {
      browser.get("http://127.0.0.1:" + server.port() + "/");
      Object answers =
          browser.executeAsyncScript(
              """
              const calls = async ({ Depot_DeskClient, Depot_FeedsClient }) => {
                const desk = new Depot_DeskClient();
                const photo = new File(["1"], "a.txt", { type: "text/plain" });
                document.cookie = "theme=dark";
                const serials = [];
                for await (const { serial } of await new Depot_FeedsClient().stamps(1)) {
                  serials.push(serial);
                }
                return [
                  await desk.go(5),
                  await desk.headers(1, "n"),
                  await desk.headers(1, "n", [], null, { credentials: "omit" }),
                  (await desk.claim({ title: "t", photo }))[1],
                  `${serials.at(-1)}`,
                ];
              };
              import("/js/dev/waymark/conformance/typescript/DepotClients.js")
                .then(calls)
                .then(arguments[0], (error) => arguments[0](error.stack));
              """);

      assertThat(answers)
          .isEqualTo(
              List.of(
                  "/crates/5",
                  "n|1|[]|-|dark",
                  "n|1|[]|-|-",
                  "a.txt text/plain 1",
                  "9223372036854775804"));
    } finally {
      browser.quit();
    }
  }

  private static JettyServer serve(Handler handler) {
    return JettyServer.builder(handler).host("127.0.0.1").port(0).start();
  }

  @Test
  void aModuleOfLinksHasNoClientCodeAndImportsNone() throws Exception {
    Path folder = Run.MODULES.resolve("dev/waymark/conformance/typescript");

    assertThat(Files.readString(folder.resolve("DepotClients.js"))).contains("fetch", "readJson");
    assertThat(Files.readString(folder.resolve("DepotApp.js")))
        .doesNotContain("fetch", "readJson")
        .doesNotContainPattern("(?m)^import ");
  }
}
