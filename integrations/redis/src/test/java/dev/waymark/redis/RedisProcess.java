package dev.waymark.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** A real redis-server on a free loopback port, which keeps nothing on disk. */
final class RedisProcess implements AutoCloseable {
  private final int port;
  private Process process;

  RedisProcess() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    start();
  }

  String uri() {
    return "redis://127.0.0.1:" + port;
  }

  void start() throws IOException {
    process =
        new ProcessBuilder("redis-server", "--bind", "127.0.0.1", "--port", "" + port, "--save", "")
            .redirectErrorStream(true)
            .start();
    if (process.inputReader(UTF_8).lines().noneMatch(line -> line.contains("Ready to accept"))) {
      throw new IOException("redis-server did not start");
    }
  }

  void stop() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    stop();
  }
}
