package dev.waymark.robustness.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.stream.Stream;

/** A raw connection on loopback, which can misbehave as no HTTP client would. */
final class Connection implements AutoCloseable {
  record Answer(int status, String body) {}

  private final Socket socket;
  private final InputStream in;

  Connection(int port, Duration patience) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout((int) patience.toMillis());
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
  }

  Connection(int port) throws IOException {
    this(port, Duration.ofSeconds(60));
  }

  static String get(String target, String... headers) {
    String lines = Stream.of(headers).map(line -> line + "\r\n").collect(joining());
    return "GET " + target + " HTTP/1.1\r\nHost: localhost\r\n" + lines + "\r\n";
  }

  static String postHead(String target, int length) {
    return "POST "
        + target
        + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
        + length
        + "\r\n\r\n";
  }

  Connection send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    return this;
  }

  /** Reads one answer, which must declare its length. */
  Answer receive() throws IOException {
    int status = Integer.parseInt(line().substring(9, 12));
    int length = 0;
    for (String line = line(); !line.isEmpty(); line = line()) {
      if (line.startsWith("Content-Length: ")) {
        length = Integer.parseInt(line.substring(16));
      }
    }
    byte[] body = in.readNBytes(length);
    if (body.length < length) {
      throw new EOFException("the body was cut short");
    }
    return new Answer(status, new String(body, UTF_8));
  }

  void expect(int status, String body) throws IOException {
    Answer answer = receive();
    if (!answer.equals(new Answer(status, body))) {
      throw new IllegalStateException(
          "expected %d %.80s, got %d %.80s".formatted(status, body, answer.status, answer.body));
    }
  }

  /** Reads lines up to and with one that starts so, and returns that. */
  String skipTo(String start) throws IOException {
    String line = line();
    while (!line.startsWith(start)) {
      line = line();
    }
    return line;
  }

  String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException("the server closed the connection");
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }

  /** Makes {@link #close} reset the connection instead of ending it in order. */
  void resetOnClose() throws IOException {
    socket.setSoLinger(true, 0);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
