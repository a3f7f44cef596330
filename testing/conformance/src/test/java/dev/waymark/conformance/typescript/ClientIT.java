package dev.waymark.conformance.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.jetty.JettyServer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the generated clients in Node, against {@link Depot} on Jetty. */
class ClientIT {
  @Test
  @Timeout(120)
  void everyKindOfCallWorksFromNode() throws Exception {
    try (JettyServer server =
        JettyServer.builder(DepotRouter.builder().build()).host("127.0.0.1").port(0).start()) {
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

  @Test
  void aModuleOfLinksHasNoClientCodeAndImportsNone() throws Exception {
    Path folder = Run.MODULES.resolve("dev/waymark/conformance/typescript");

    assertThat(Files.readString(folder.resolve("DepotClients.js"))).contains("fetch", "readJson");
    assertThat(Files.readString(folder.resolve("DepotApp.js")))
        .doesNotContain("fetch", "readJson")
        .doesNotContainPattern("(?m)^import ");
  }
}
