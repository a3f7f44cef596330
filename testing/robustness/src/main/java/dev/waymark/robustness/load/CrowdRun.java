package dev.waymark.robustness.load;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Shows what many large, stalled or idle clients do to a small server, with no bound on uploads and
 * with one. It fails only if the server does not answer again afterwards.
 */
public final class CrowdRun {
  private static final int BODY = 10 << 20;

  private CrowdRun() {}

  /** Prints the figures, and returns whether the server recovered each time. */
  public static boolean run() throws IOException, InterruptedException {
    boolean recovered = true;
    for (int bound : new int[] {0, 2}) {
      System.out.println(
          "JDK " + Runtime.version() + ", uploads at once: " + (bound == 0 ? "any" : bound));
      try (ServerProcess server = new ServerProcess(bound)) {
        idle(server, 1000);
        stalled(server, 400);
        large(server, 30);
        boolean answers = answers(server, Duration.ofSeconds(60));
        System.out.println("  answers afterwards: " + answers);
        recovered &= answers;
      }
    }
    return recovered;
  }

  private static void idle(ServerProcess server, int count) throws IOException {
    List<Connection> open = new ArrayList<>();
    try {
      int before = server.figures().heapKib();
      for (int i = 0; i < count; i++) {
        Connection connection = new Connection(server.port);
        open.add(connection);
        // Jetty sets a connection up further at its second request.
        for (String id : List.of("first", "second")) {
          connection.send(Clients.echo(id)).expect(200, Clients.echoed(id));
        }
      }
      int each = (server.figures().heapKib() - before) / count;
      System.out.println("  " + count + " idle connections: " + each + " KiB of heap each");
    } finally {
      close(open);
    }
  }

  private static void stalled(ServerProcess server, int count)
      throws IOException, InterruptedException {
    List<Connection> open = new ArrayList<>();
    try {
      for (int i = 0; i < count; i++) {
        open.add(new Connection(server.port).send(Connection.postHead("/size", BODY) + "x"));
      }
      Thread.sleep(2000);
      boolean answers = answers(server, Duration.ofSeconds(5));
      System.out.println(
          "  "
              + count
              + " stalled uploads: heap "
              + server.figures().heapKib()
              + " KiB, a GET is answered within 5 s: "
              + answers);
    } finally {
      close(open);
    }
  }

  private static void large(ServerProcess server, int count) throws InterruptedException {
    String piece = "x".repeat(1 << 16);
    Map<String, Integer> outcomes =
        Crowd.run(
            count,
            number -> {
              try (Connection connection = new Connection(server.port)) {
                connection.send(Connection.postHead("/size", BODY));
                for (int sent = 0; sent < BODY; sent += piece.length()) {
                  connection.send(piece);
                }
                return "status " + connection.receive().status();
              } catch (IOException e) {
                return "cut off";
              }
            });
    System.out.println("  " + count + " buffered bodies of 10 MiB at once: " + outcomes);
  }

  private static boolean answers(ServerProcess server, Duration patience) throws IOException {
    try (Connection connection = new Connection(server.port, patience)) {
      connection.send(Clients.echo("probe")).expect(200, Clients.echoed("probe"));
      return true;
    } catch (SocketTimeoutException e) {
      return false;
    }
  }

  private static void close(List<Connection> connections) throws IOException {
    for (Connection connection : connections) {
      connection.close();
    }
  }
}
