package dev.waymark.benchmarks.whole;

import dev.waymark.benchmarks.Data;
import dev.waymark.benchmarks.servers.Product;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Requests a second under wrk. The servers take turns, so that noise falls on all alike. */
public final class LoadBenchmark {
  private static final String TARGET = "/products/42?q=green+tea&page=3&size=24";
  private static final String BODY = "{\"id\":42,\"q\":\"green tea\",\"page\":3,\"size\":24}";
  private static final int WARM_UP_SECONDS = 25;
  private static final int ROUND_SECONDS = 4;
  private static final int ROUNDS = 7;

  private LoadBenchmark() {}

  public static void run() throws IOException, InterruptedException {
    Map<Contender, ServerProcess> servers = new EnumMap<>(Contender.class);
    Map<Contender, List<Double>> rates = new EnumMap<>(Contender.class);
    try {
      for (Contender contender : Contender.values()) {
        ServerProcess server = new ServerProcess(contender.classPath(), contender.server.getName());
        servers.put(contender, server);
        String response = server.awaitResponse(TARGET);
        Data.requireEqual(BODY, response.substring(response.indexOf("\r\n\r\n") + 4));
        Data.requireEqual(
            true, response.contains("Access-Control-Allow-Origin: " + Product.ORIGIN));
        wrk(server, WARM_UP_SECONDS);
      }
      for (int round = 0; round < ROUNDS; round++) {
        for (Map.Entry<Contender, ServerProcess> server : servers.entrySet()) {
          rates
              .computeIfAbsent(server.getKey(), unused -> new ArrayList<>())
              .add(wrk(server.getValue(), ROUND_SECONDS));
        }
      }
    } finally {
      servers.values().forEach(ServerProcess::close);
    }
    rates.forEach(
        (contender, all) ->
            System.out.printf("%-12s %s requests/s%n", contender, Processes.summary(all)));
  }

  private static double wrk(ServerProcess server, int seconds)
      throws IOException, InterruptedException {
    String output =
        Processes.run(
            List.of(
                "wrk",
                "-t1",
                "-c32",
                "-d" + seconds + "s",
                "-H",
                "Origin: " + Product.ORIGIN,
                "http://127.0.0.1:" + server.port + TARGET));
    Matcher rate = Pattern.compile("Requests/sec:\\s+([\\d.]+)").matcher(output);
    if (output.contains("Non-2xx") || !rate.find()) {
      throw new IOException("some requests failed:\n" + output);
    }
    return Double.parseDouble(rate.group(1));
  }
}
