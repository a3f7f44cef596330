package dev.waymark.robustness.load;

import dev.waymark.http.Problem;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.util.Random;

/** What the clients of the soak run do. Each throws if it gets another answer than its own. */
final class Clients {
  private Clients() {}

  /** Makes one exchange on a connection that stays open. */
  static void orderly(Connection connection, String id, Random random) throws IOException {
    switch (random.nextInt(10)) {
      case 0, 1 -> connection.send(post(note(id))).expect(200, note(id));
      case 2 ->
          connection
              .send(Connection.get(random.nextBoolean() ? "/throw/checked" : "/throw/error"))
              .expect(500, Problem.of(500).toString());
      case 3 ->
          connection
              .send(Connection.get("/throw/" + id))
              .expect(409, Problem.of(409).withDetail(id).toString());
      case 4 -> connection.send(stream(id, 40)).expect(200, id.repeat(4000));
      case 5 -> connection.send(Connection.get("/file")).expect(200, ServerProcess.FILE_TEXT);
      case 6 -> {
        connection.send(post(note(id)) + echo(id + "x")).expect(200, note(id));
        connection.expect(200, echoed(id + "x"));
      }
      default -> connection.send(echo(id)).expect(200, echoed(id));
    }
  }

  /** Is slow, or vanishes, on a connection of its own. */
  static void unruly(int port, String id, Random random) throws IOException, InterruptedException {
    try (Connection connection = new Connection(port)) {
      if (random.nextBoolean()) {
        connection.resetOnClose();
      }
      String upload = post(note(id));
      switch (random.nextInt(7)) {
        case 0 -> {
          for (int i = 0; i < upload.length(); i += 4) {
            connection.send(upload.substring(i, Math.min(i + 4, upload.length())));
            Thread.sleep(30);
          }
          connection.expect(200, note(id));
        }
        case 1 -> {
          connection.send(stream(id, 5000));
          Thread.sleep(1000);
          connection.expect(200, id.repeat(500_000));
        }
        case 2 -> connection.send(upload.substring(0, random.nextInt(upload.length())));
        case 3 -> connection.send(Connection.postHead("/json", 1 << 20) + " ".repeat(50_000));
        case 4 -> connection.send(stream(id, 1_000_000)).line();
        case 5 -> connection.send(Connection.get("/file"));
        default ->
            expectCutShort(connection.send(Connection.get("/stream/" + id + "?times=400&broken")));
      }
      Thread.sleep(random.nextInt(100));
    }
  }

  private static void expectCutShort(Connection connection) throws IOException {
    Connection.Answer answer;
    try {
      answer = connection.receive();
    } catch (EOFException | SocketException expected) {
      return;
    }
    throw new IllegalStateException("a broken stream passed for a whole " + answer.status());
  }

  static String echo(String id) {
    return Connection.get(ServedLinks.echo(id, id).toString(), "Id: " + id, "Cookie: c=" + id);
  }

  static String echoed(String id) {
    return String.join(" ", id, id, id, id);
  }

  private static String note(String id) {
    return "{\"text\":\"" + id + "\"}";
  }

  private static String post(String json) {
    return Connection.postHead("/json", json.length()) + json;
  }

  private static String stream(String id, int times) {
    return Connection.get(ServedLinks.stream(id, times, false).toString());
  }
}
