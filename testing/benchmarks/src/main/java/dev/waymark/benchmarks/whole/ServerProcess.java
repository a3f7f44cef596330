package dev.waymark.benchmarks.whole;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A server in a JVM of its own, on a free port of the loopback address. */
final class ServerProcess implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  final int port;
  private final Process process;
  private final long started;
  private final File log;

  ServerProcess(String classPath, String mainClass, String... more) throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Processes.jdkTool("java"),
                "-Xmx512m",
                "-Dwaymark.data=" + System.getProperty("waymark.data"),
                "-cp",
                classPath,
                mainClass,
                Integer.toString(port)));
    command.addAll(List.of(more));
    log = new File("target", mainClass.substring(mainClass.lastIndexOf('.') + 1) + ".log");
    started = System.nanoTime();
    process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log).start();
  }

  /** Returns the whole response to a request, once the server listens. */
  String awaitResponse(Sample sample) throws IOException, InterruptedException {
    String request = sample.text().replaceFirst("HTTP/1.1", "HTTP/1.0");
    while (process.isAlive() && millisSinceStart() < PATIENCE.toMillis()) {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
      } catch (ConnectException notYet) {
        Thread.sleep(3);
      }
    }
    throw new IOException("the server did not answer; see " + log);
  }

  double millisSinceStart() {
    return (System.nanoTime() - started) / 1e6;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
