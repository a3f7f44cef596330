package dev.waymark.multipart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.jetty.JettyServer;
import dev.waymark.testing.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generated TypeScript client, in Node, against a server. */
class FetchClientIT {
  @Test
  void itSendsFilesRowsAndForms(@TempDir Path folder) throws Exception {
    Path classes = Path.of("target/test-classes").toAbsolutePath();
    Path module =
        Files.copy(
            classes.resolve("waymark-js/dev/waymark/multipart/Albums_ApiClient.js"),
            folder.resolve("client.mjs"));
    String album = "é & x [a, b] \"茶\".png:image/png:100000:01234567 [] [p=s.txt:text/plain:2:é]";

    try (JettyServer server = JettyServer.builder(AlbumsRouter.builder().build()).start()) {
      String output =
          Command.run(
                  folder,
                  "node",
                  "--no-warnings",
                  classes.resolve("upload.mjs"),
                  module.toUri(),
                  server.uri())
              .succeeded();

      assertThat(output.lines())
          .containsExactly(
              album,
              album,
              "Optional[Note[text=a",
              "b, urgent=true]]",
              "cannot write tags: in a form, a comma would split the element");
    }
  }
}
