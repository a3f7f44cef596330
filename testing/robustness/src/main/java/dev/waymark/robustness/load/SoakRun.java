package dev.waymark.robustness.load;

import dev.waymark.robustness.load.ServerProcess.Figures;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;

/** A minute of mixed load, then a shutdown with requests in flight. */
public final class SoakRun {
  private static final int ORDERLY = 200;
  private static final int UNRULY = 20;
  private static final int IN_FLIGHT = 50;

  /** Room for what the first use of a rare path loads, and for pools that fill. */
  private static final int HEAP_SLACK_KIB = 1024;

  private SoakRun() {}

  /** Prints the figures, and returns whether all that must hold did. */
  public static boolean run() throws IOException, InterruptedException {
    try (ServerProcess server = new ServerProcess()) {
      System.out.println("JDK " + Runtime.version());
      boolean passed = load(server, 15);
      Figures before = settled(server);
      passed &= load(server, 60);
      Figures after = settled(server);
      passed &=
          report(
              after.heapKib() <= before.heapKib() + HEAP_SLACK_KIB,
              "heap after GC: " + before.heapKib() + " KiB, then " + after.heapKib());
      passed &=
          report(
              after.openFiles() <= before.openFiles(),
              "open files: " + before.openFiles() + ", then " + after.openFiles());
      passed &= report(after.openBodies() == 0, "response bodies left open: " + after.openBodies());
      passed &= shutDown(server);
      return passed;
    }
  }

  private static boolean load(ServerProcess server, int seconds) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    LongAdder orderly = new LongAdder();
    LongAdder unruly = new LongAdder();
    Map<String, Integer> outcomes =
        Crowd.run(
            ORDERLY + UNRULY,
            number -> {
              Random random = new Random(number);
              if (number < ORDERLY) {
                try (Connection connection = new Connection(server.port)) {
                  for (int i = 0; System.nanoTime() - end < 0; i++) {
                    Clients.orderly(connection, "c" + number + "r" + i, random);
                    orderly.increment();
                  }
                }
              } else {
                for (int i = 0; System.nanoTime() - end < 0; i++) {
                  Clients.unruly(server.port, "c" + number + "r" + i, random);
                  unruly.increment();
                }
              }
              return "right";
            });
    return report(
        outcomes.keySet().equals(Set.of("right")),
        seconds + " s, " + orderly + " exchanges, " + unruly + " unruly connections: " + outcomes);
  }

  /** Waits until the server has seen the last clients go. */
  private static Figures settled(ServerProcess server) throws IOException, InterruptedException {
    Figures last = server.figures();
    for (int i = 0; i < 20; i++) {
      Thread.sleep(2000);
      Figures now = server.figures();
      if (now.openFiles() == last.openFiles() && now.openBodies() == 0) {
        return now;
      }
      last = now;
    }
    return last;
  }

  private static boolean shutDown(ServerProcess server) throws InterruptedException {
    Map<String, Integer> outcomes =
        Crowd.run(
            IN_FLIGHT + 1,
            number -> {
              if (number == IN_FLIGHT) {
                while (server.figures().held() < IN_FLIGHT) {
                  Thread.sleep(200);
                }
                return server.terminate() ? "server ended" : "server hung";
              }
              try (Connection connection = new Connection(server.port)) {
                connection.send(Connection.get("/hold/h" + number)).expect(200, "h" + number);
                return "finished";
              }
            });
    return report(
        outcomes.equals(Map.of("finished", IN_FLIGHT, "server ended", 1)), "SIGTERM: " + outcomes);
  }

  private static boolean report(boolean holds, String figures) {
    System.out.println((holds ? "ok      " : "FAILED  ") + figures);
    return holds;
  }
}
