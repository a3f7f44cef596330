package dev.waymark.robustness.load;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Runs many clients at once, each on its own thread. */
final class Crowd {
  /** One client, which returns a word for how it fared. */
  interface Client {
    String run(int number) throws Exception;
  }

  private Crowd() {}

  /** Returns how many clients had each outcome. It gives up on them after three minutes. */
  static Map<String, Integer> run(int count, Client client) throws InterruptedException {
    List<Callable<String>> tasks =
        IntStream.range(0, count).<Callable<String>>mapToObj(i -> () -> client.run(i)).toList();
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      Map<String, Integer> outcomes = new TreeMap<>();
      for (Future<String> result : threads.invokeAll(tasks, 3, TimeUnit.MINUTES)) {
        outcomes.merge(outcome(result), 1, Integer::sum);
      }
      return outcomes;
    } finally {
      threads.shutdownNow();
    }
  }

  private static String outcome(Future<String> result) throws InterruptedException {
    try {
      return result.get();
    } catch (ExecutionException e) {
      return String.valueOf(e.getCause());
    } catch (CancellationException e) {
      return "never finished";
    }
  }
}
