package dev.waymark.conformance.conduit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Chromium;
import dev.waymark.testing.Command;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Calls Conduit on Jetty through its generated TypeScript clients. */
class TypeScriptClientIT {
  @AutoClose private final Site site = new Site();

  @Test
  void everyOperationWorksFromNode() throws Exception {
    String script =
        "import { tour } from './conduit.mjs'; console.log(await tour(process.argv[1]));";
    Path folder = Path.of("target/test-classes/typescript");

    Command node = Command.run(folder, "node", "--input-type=module", "-e", script, site.base());

    assertThat(node.succeeded().strip()).isEqualTo("done");
    site.assertThatEveryOperationSucceeded();
  }

  @Test
  void everyOperationWorksFromChromium() {
    Chromium browser = new Chromium();
    try {
      browser.get(site.base() + "/");
      Object outcome =
          browser.executeAsyncScript(
              """
              import("/typescript/conduit.mjs")
                .then(({ tour }) => tour())
                .then(arguments[0], (error) => arguments[0](error.stack));
              """);

      assertThat(outcome).isEqualTo("done");
    } finally {
      browser.quit();
    }
    site.assertThatEveryOperationSucceeded();
  }
}
