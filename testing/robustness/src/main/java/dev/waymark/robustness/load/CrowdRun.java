package dev.waymark.robustness.load;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Shows what many large, stalled or idle clients do to a small server with the default settings. It
 * fails if one of them, or anyone beside them, is not served.
 */
public final class CrowdRun implements AutoCloseable {
  private static final int BODY = 10 << 20;

  private final ServerProcess server = new ServerProcess();
  private final List<Connection> open = new ArrayList<>();

  private CrowdRun() throws IOException {}

  /** Prints the figures, and returns whether all were served. */
  public static boolean run() throws IOException, InterruptedException {
    System.out.println("JDK " + Runtime.version());
    try (CrowdRun run = new CrowdRun()) {
      run.probe();
      System.out.println("  alone: " + run.probe());
      run.idle(1000);
      run.stalled(400);
      boolean all = run.large(30, "/size");
      all &= run.large(30, "/json");
      all &= run.streams(5000);
      System.out.println("  afterwards: " + run.probe());
      return all;
    }
  }

  private Connection connect() throws IOException {
    Connection connection = new Connection(server.port);
    open.add(connection);
    return connection;
  }

  private void idle(int count) throws IOException {
    int before = server.figures().heapKib();
    for (int i = 0; i < count; i++) {
      Connection connection = connect();
      // Jetty sets a connection up further at its second request.
      for (String id : List.of("first", "second")) {
        connection.send(Clients.echo(id)).expect(200, Clients.echoed(id));
      }
    }
    int each = (server.figures().heapKib() - before) / count;
    System.out.printf("  %d idle connections: %d KiB of heap each%n", count, each);
    hangUp();
  }

  private void stalled(int count) throws IOException, InterruptedException {
    for (int i = 0; i < count; i++) {
      connect().send(Connection.postHead("/size", BODY) + "x");
    }
    Thread.sleep(2000);
    String others = probe();
    String status = upload("/size");
    if (!status.equals("status 200")) {
      throw new IllegalStateException("an upload beside the stalled ones: " + status);
    }
    System.out.printf(
        "  %d stalled uploads: heap %d KiB; %s; another upload: %s%n",
        count, server.figures().heapKib(), others, status);
    hangUp();
  }

  private boolean large(int count, String path) throws InterruptedException {
    Map<String, Integer> outcomes = Crowd.run(count, number -> upload(path));
    System.out.printf("  %d buffered bodies of 10 MiB at once to %s: %s%n", count, path, outcomes);
    return outcomes.equals(Map.of("status 200", count));
  }

  private String upload(String path) {
    String piece = "x".repeat(1 << 16);
    try (Connection connection = new Connection(server.port)) {
      connection.send(Connection.postHead(path, BODY)).send("{\"text\":\"");
      for (int left = BODY - "{'text':''}".length(); left > 0; left -= piece.length()) {
        connection.send(piece.substring(0, Math.min(left, piece.length())));
      }
      connection.send("\"}");
      return "status " + connection.receive().status();
    } catch (IOException e) {
      return "cut off";
    }
  }

  private boolean streams(int count) throws IOException, InterruptedException {
    int before = server.figures().heapKib();
    for (int i = 0; i < count; i++) {
      connect().send(Connection.get("/events")).skipTo(":");
    }
    awaitOpenBodies(count);
    int each = (server.figures().heapKib() - before) / count;
    String others = probe();
    try (Connection sender = new Connection(server.port)) {
      sender.send(Connection.get("/broadcast/hello")).expect(200, "" + count);
    }
    int reached = 0;
    for (Connection listener : open) {
      reached += listener.skipTo("data:").equals("data: {\"text\":\"hello\"}") ? 1 : 0;
    }
    hangUp();
    int left = awaitOpenBodies(0);
    System.out.printf(
        "  %d event streams: %d KiB of heap each; %s; a broadcast reached %d; %d stayed open%n",
        count, each, others, reached, left);
    return reached == count && left == 0;
  }

  /** Returns how many there are in the end. */
  private int awaitOpenBodies(int count) throws IOException, InterruptedException {
    for (int i = 0; i < 50 && server.figures().openBodies() != count; i++) {
      Thread.sleep(100);
    }
    return server.figures().openBodies();
  }

  /** Times GETs on new connections, and throws if one has no answer in 5 seconds. */
  private String probe() throws IOException {
    long[] micros = new long[201];
    for (int i = 0; i < micros.length; i++) {
      long start = System.nanoTime();
      try (Connection connection = new Connection(server.port, Duration.ofSeconds(5))) {
        connection.send(Clients.echo("probe")).expect(200, Clients.echoed("probe"));
      }
      micros[i] = (System.nanoTime() - start) / 1000;
    }
    Arrays.sort(micros);
    return "a GET takes %.1f ms, and at worst %.1f".formatted(micros[100] / 1e3, micros[200] / 1e3);
  }

  private void hangUp() throws IOException {
    for (Connection connection : open) {
      connection.close();
    }
    open.clear();
  }

  @Override
  public void close() throws IOException {
    server.close();
    hangUp();
  }
}
