package dev.waymark.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Serves one router to all tests of a class, and talks to it over real sockets. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerSuite {
  /** The context path, as a client spells it. */
  final String base;

  Containers.Running server;

  ServerSuite(String base) {
    this.base = base;
  }

  abstract Router router();

  abstract Containers.Running start(Router router, Path folder) throws Exception;

  @BeforeAll
  void startServer(@TempDir Path folder) throws Exception {
    server = start(router(), folder);
  }

  @AfterAll
  void stopServer() throws Exception {
    server.stop().close();
  }

  /** Sends a request whose target is below the context path, and returns all that comes back. */
  String ask(String line, String... headers) throws IOException {
    return send(line, "", headers);
  }

  String post(String target, String body, String... headers) throws IOException {
    return send(
        "POST " + target,
        body,
        Stream.concat(Stream.of(headers), Stream.of("Content-Length: " + body.length()))
            .toArray(String[]::new));
  }

  String send(String line, String body, String... headers) throws IOException {
    return exchange(line.replaceFirst(" ", " " + base), body, headers);
  }

  String exchange(String line, String body, String... headers) throws IOException {
    try (Socket socket = open(line, body, headers)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  Socket open(String line, String body, String... headers) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
    socket.setSoTimeout(60_000);
    String head = Stream.of(headers).map(header -> header + "\r\n").collect(joining());
    socket
        .getOutputStream()
        .write(
            (line + " HTTP/1.1\r\nHost: shop.test\r\nConnection: close\r\n" + head + "\r\n" + body)
                .getBytes(ISO_8859_1));
    return socket;
  }

  HttpResponse<InputStream> fetch(String target) throws Exception {
    URI uri = URI.create("http://127.0.0.1:" + server.port() + base + target);
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .build()
        .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofInputStream());
  }
}
