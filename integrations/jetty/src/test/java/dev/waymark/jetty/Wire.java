package dev.waymark.jetty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;

/** A raw connection to a test's own server, for what an HTTP client would tidy up or hide. */
final class Wire implements AutoCloseable {
  final Socket socket;

  Wire(JettyServer server) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
    socket.setSoTimeout(60_000);
  }

  /** Sends a request line and header lines, and returns all that comes back. */
  static String ask(JettyServer server, String requestLine, String... headers) throws IOException {
    try (Wire wire = new Wire(server)) {
      return wire.head(requestLine, headers).rest();
    }
  }

  Wire head(String requestLine, String... headers) throws IOException {
    String lines = Arrays.stream(headers).map(line -> line + "\r\n").collect(joining());
    return send(
        requestLine + " HTTP/1.1\r\nHost: shop.test\r\nConnection: close\r\n" + lines + "\r\n");
  }

  Wire send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    return this;
  }

  String until(String end) throws IOException {
    StringBuilder text = new StringBuilder();
    while (text.indexOf(end) < 0) {
      int next = socket.getInputStream().read();
      assertThat(next).as("the next byte after %s", text).isNotNegative();
      text.append((char) next);
    }
    return text.toString();
  }

  String rest() throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
