package dev.waymark.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program that has run to its end.
 *
 * @param output its standard output and standard error, as they came
 */
public record Command(List<String> words, int exitCode, String output) {
  /** Runs a program in a folder, with nothing on its standard input. */
  public static Command run(Path folder, Object... words) throws IOException, InterruptedException {
    List<String> command = Stream.of(words).map(Object::toString).toList();
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Command(command, process.waitFor(), output);
  }

  /** Returns a program of the JDK that runs the tests, such as {@code java} or {@code keytool}. */
  public static Path jdk(String program) {
    return Path.of(System.getProperty("java.home"), "bin", program);
  }

  /** Returns the output, and fails the test unless the exit code was 0. */
  public String succeeded() {
    return exited(0);
  }

  /** Returns the output, and fails the test unless the exit code was this one. */
  public String exited(int expected) {
    assertThat(exitCode).as("the exit code of %s:%n%s", words, output).isEqualTo(expected);
    return output;
  }
}
