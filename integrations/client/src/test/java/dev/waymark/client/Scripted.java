package dev.waymark.client;

import dev.waymark.http.Handler;
import dev.waymark.http.Json;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.jetty.JettyServer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A Jetty server that gives these answers in turn, and then the last one again and again. */
final class Scripted implements AutoCloseable {
  final List<Request> requests = new CopyOnWriteArrayList<>();
  final List<String> bodies = new CopyOnWriteArrayList<>();
  private final JettyServer server;

  Scripted(Handler... answers) {
    server =
        NotesServer.serve(
            request -> {
              bodies.add(request.body().text());
              requests.add(request);
              return answers[Math.min(requests.size(), answers.length) - 1]
                  .handle(request)
                  .writtenBy(Json.installed());
            });
  }

  static Handler note() {
    return request -> Response.json(NotesServer.NOTE);
  }

  static Handler redirect(int status, String location) {
    return request -> Response.of(status).withHeader("Location", location);
  }

  String origin() {
    return "http://127.0.0.1:" + server.port();
  }

  ClientConfig config() {
    return NotesServer.config(server)
        .withRetries(
            RetryPolicy.attempts(3).withBackOff(Duration.ofMillis(1), Duration.ofSeconds(5)));
  }

  NotesClient client() {
    return new NotesClient(config());
  }

  @Override
  public void close() {
    server.close();
  }
}
