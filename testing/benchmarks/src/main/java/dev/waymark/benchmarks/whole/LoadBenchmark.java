package dev.waymark.benchmarks.whole;

import static java.util.stream.Collectors.joining;

import dev.waymark.benchmarks.Data;
import dev.waymark.benchmarks.Rounds;
import dev.waymark.benchmarks.servers.Product;
import dev.waymark.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/** Requests a second under wrk. The servers take short turns, so that noise falls on all alike. */
public final class LoadBenchmark {
  private static final int WARM_UP_TURNS = 3;
  private static final int WARM_UP_SECONDS = 5;
  private static final int ROUNDS = 25;
  private static final int CHECKED_SAMPLES = 200;

  /** Has wrk send the requests of a file in turn. A form feed ends each. */
  private static final String SCRIPT =
      """
      local requests, turn = {}, 0
      function init(args)
        for text in io.open(args[1], "rb"):read("*a"):gmatch("(.-)\\f") do
          requests[#requests + 1] = text
        end
      end
      function request()
        turn = turn % #requests + 1
        return requests[turn]
      end
      """;

  private static final Path SCRIPT_FILE = Path.of("target/requests.lua");

  private record Load(String name, List<Sample> samples, Rounds rates) {
    Path file() {
      return Path.of("target", name + ".requests");
    }
  }

  private LoadBenchmark() {}

  public static void run() throws IOException, InterruptedException {
    List<Load> loads =
        List.of(
            new Load(
                "GET",
                Corpus.of(c -> new Sample("/products/" + c.number(6) + "?" + c.query(), "")),
                new Rounds()),
            new Load("POST", Corpus.of(c -> new Sample("/orders", c.order())), new Rounds()));
    Files.writeString(SCRIPT_FILE, SCRIPT);
    for (Load load : loads) {
      Files.writeString(
          load.file(), load.samples.stream().map(each -> each.text() + '\f').collect(joining()));
    }
    Map<Contender, ServerProcess> servers = new EnumMap<>(Contender.class);
    try {
      for (Contender contender : Contender.values()) {
        servers.put(
            contender, new ServerProcess(contender.classPath(), contender.server.getName()));
      }
      check(List.copyOf(servers.values()), loads);
      for (ServerProcess server : servers.values()) {
        for (int turn = 0; turn < WARM_UP_TURNS * loads.size(); turn++) {
          wrk(server, loads.get(turn % loads.size()), WARM_UP_SECONDS);
        }
      }
      Random random = new Random(1);
      List<Map.Entry<Contender, ServerProcess>> order = new ArrayList<>(servers.entrySet());
      for (int round = 0; round < ROUNDS; round++) {
        for (Load load : loads) {
          for (Map.Entry<Contender, ServerProcess> server : order) {
            load.rates.add(server.getKey().name(), wrk(server.getValue(), load, 1));
          }
        }
        Collections.shuffle(order, random);
      }
    } finally {
      servers.values().forEach(ServerProcess::close);
    }
    for (Load load : loads) {
      System.out.println(load.name);
      Contender.print(load.rates, "requests/s");
    }
  }

  /**
   * All must give the same JSON to the allowed origin, and refuse an order that is out of bounds.
   */
  private static void check(List<ServerProcess> servers, List<Load> loads)
      throws IOException, InterruptedException {
    Sample invalid =
        new Sample("/orders", "{\"customer\":\"a\",\"lines\":[{\"item\":\"b\",\"quantity\":0}]}");
    for (ServerProcess server : servers) {
      Data.requireEqual("400", server.awaitResponse(invalid).substring(9, 12));
      for (Load load : loads) {
        for (Sample sample : load.samples.subList(0, CHECKED_SAMPLES)) {
          Data.requireEqual(json(servers.get(0), sample), json(server, sample));
        }
      }
    }
  }

  private static Object json(ServerProcess server, Sample sample)
      throws IOException, InterruptedException {
    String response = server.awaitResponse(sample);
    Data.requireEqual(true, response.contains("Access-Control-Allow-Origin: " + Product.ORIGIN));
    return JsonMapper.shared().readTree(response.substring(response.indexOf("\r\n\r\n") + 4));
  }

  private static double wrk(ServerProcess server, Load load, int seconds)
      throws IOException, InterruptedException {
    String output =
        Processes.run(
            List.of(
                "wrk",
                "-t1",
                "-c32",
                "-d" + seconds + "s",
                "-s",
                SCRIPT_FILE.toString(),
                "http://127.0.0.1:" + server.port,
                "--",
                load.file().toString()));
    Matcher rate = Pattern.compile("Requests/sec:\\s+([\\d.]+)").matcher(output);
    if (output.contains("Non-2xx") || !rate.find()) {
      throw new IOException("some requests failed:\n" + output);
    }
    return Double.parseDouble(rate.group(1));
  }
}
