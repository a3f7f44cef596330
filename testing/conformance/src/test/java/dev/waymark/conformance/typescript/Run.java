package dev.waymark.conformance.typescript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A program that has run, with all that it printed. */
record Run(int status, String output) {
  /** Where the processor puts the modules of this project's fixtures. */
  static final Path MODULES = Path.of("target/test-classes/js").toAbsolutePath();

  /** The scripts that go with the tests of this package. */
  static final Path SCRIPTS = Path.of("target/test-classes/typescript").toAbsolutePath();

  static Run of(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), output);
    } finally {
      process.destroy();
    }
  }

  String assertSucceeded() {
    assertThat(status).as(output).isZero();
    return output;
  }
}
