package dev.waymark.robustness.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.robustness.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts {@link ServerMain} with a heap of 128 MiB, and asks it for its figures. */
final class ServerProcess implements AutoCloseable {
  static final String FILE = "download.txt";
  static final String FILE_TEXT = "0123456789".repeat(10_000);

  record Figures(int heapKib, int openFiles, int openBodies, int held) {}

  final int port;
  private final Process process;
  private final BufferedReader answers;

  ServerProcess() throws IOException {
    Path folder = Jvm.output("load");
    Files.writeString(folder.resolve(FILE), FILE_TEXT);
    process =
        Jvm.command(List.of("-Xmx128m", ServerMain.class.getName()))
            .directory(folder.toFile())
            .redirectError(folder.resolve("server.log").toFile())
            .start();
    answers = process.inputReader(UTF_8);
    port = Integer.parseInt(answer());
  }

  private String answer() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new IOException("the server has ended; see load/server.log");
    }
    return line;
  }

  Figures figures() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    int[] all = Stream.of(answer().split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    return new Figures(all[0], all[1], all[2], all[3]);
  }

  /** Sends SIGTERM, as a service manager would, and returns whether the JVM then ended. */
  boolean terminate() throws InterruptedException {
    process.toHandle().destroy();
    return process.waitFor(40, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
