package dev.waymark.benchmarks;

import dev.waymark.benchmarks.micro.RequestBenchmark;
import dev.waymark.benchmarks.whole.CompileBenchmark;
import dev.waymark.benchmarks.whole.LoadBenchmark;
import dev.waymark.benchmarks.whole.ReleasedShop;
import dev.waymark.benchmarks.whole.StartBenchmark;
import dev.waymark.routing.Router;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Runs {@code all} benchmarks, or those that a list such as {@code link,bind} names. */
public final class Main {
  private static final String ALL =
      "link,statelink,bind,match,parse,whatwg,request,load,start,compile,scale,size";

  private Main() {}

  public static void main(String[] args) throws Exception {
    for (String name : (args[0].equals("all") ? ALL : args[0]).split(",", -1)) {
      System.out.println("\n== " + name);
      switch (name) {
        case "link", "statelink", "bind", "match", "parse", "whatwg" -> Jmh.run(name, 3);
        case "request" ->
            Jmh.run(name, 6, "-D" + RequestBenchmark.RELEASED + "=" + ReleasedShop.classPath());
        case "load" -> LoadBenchmark.run();
        case "start" -> StartBenchmark.run();
        case "compile" -> CompileBenchmark.run();
        case "scale" -> CompileBenchmark.scale();
        case "size" -> {
          Path jar =
              Path.of(Router.class.getProtectionDomain().getCodeSource().getLocation().toURI());
          System.out.printf(
              Locale.ROOT, "%s: %.1f KiB%n", jar.getFileName(), Files.size(jar) / 1024.0);
        }
        default ->
            throw new IllegalArgumentException("no benchmark " + name + "; choose from " + ALL);
      }
    }
  }
}
