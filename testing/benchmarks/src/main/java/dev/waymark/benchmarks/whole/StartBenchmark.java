package dev.waymark.benchmarks.whole;

import static java.util.stream.Collectors.joining;

import dev.waymark.benchmarks.Data;
import dev.waymark.benchmarks.Data.GitHubRoute;
import dev.waymark.benchmarks.Rounds;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The time from starting a JVM to its first response, with the 239 GitHub routes. */
public final class StartBenchmark {
  private static final int ROUNDS = 15;

  private StartBenchmark() {}

  public static void run() throws IOException, InterruptedException {
    List<GitHubRoute> routes = Data.gitHubRoutes();
    String all = System.getProperty("java.class.path");
    Map<Contender, Path> compiled =
        Map.of(
            Contender.WAYMARK,
                Processes.compile(
                    Map.of("GitHub", waymark(routes)), "-cp", all, "-processorpath", all),
            Contender.SPRING_MVC,
                Processes.compile(
                    Map.of("GitHub", spring(routes)), "-cp", all, "-proc:none", "-parameters"));
    Rounds times = new Rounds();
    for (int round = 0; round < ROUNDS; round++) {
      for (Contender contender : Contender.values()) {
        Path classes = compiled.get(contender);
        String classPath =
            (classes == null ? "" : classes + File.pathSeparator) + contender.classPath();
        try (ServerProcess server =
            new ServerProcess(
                classPath,
                classes == null ? contender.server.getName() : "github.GitHub",
                "github")) {
          String response = server.awaitResponse(new Sample("/repos/a/b/issues/1", ""));
          times.add(contender.name(), server.millisSinceStart());
          Data.requireEqual("ok", response.substring(response.indexOf("\r\n\r\n") + 4));
        }
      }
    }
    Contender.print(times, "ms");
  }

  private static String waymark(List<GitHubRoute> routes) {
    return """
        package github;
        import dev.waymark.annotation.*;
        import dev.waymark.http.HttpMethod;
        @WebApp(routes = GitHub.class) public class GitHub {
          public static void main(String[] args) throws Exception {
            dev.waymark.jetty.JettyServer.start(GitHubRouter.builder().build(), Integer.parseInt(args[0])).join();
          }
        """
        + handlers(
            routes,
            route ->
                "@Route(method = HttpMethod."
                    + route.method()
                    + ", value = \""
                    + route.template()
                    + "\")",
            "",
            "java.util.List<String>");
  }

  private static String spring(List<GitHubRoute> routes) {
    return """
        package github;
        import org.springframework.web.bind.annotation.*;
        @RestController @org.springframework.boot.autoconfigure.EnableAutoConfiguration public class GitHub {
          public static void main(String[] args) {
            dev.waymark.benchmarks.servers.SpringServer.start(GitHub.class, args[0]);
          }
        """
        + handlers(
            routes,
            route ->
                "@RequestMapping(method = RequestMethod."
                    + route.method()
                    + ", value = \""
                    + route.template()
                    + "\")",
            "@PathVariable ",
            "String");
  }

  private static String handlers(
      List<GitHubRoute> routes,
      Function<GitHubRoute, String> annotation,
      String mark,
      String restType) {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < routes.size(); i++) {
      GitHubRoute route = routes.get(i);
      String parameters =
          Stream.concat(
                  route.variables().stream().map(name -> "String " + name),
                  route.rest().stream().map(name -> restType + " " + name))
              .map(parameter -> mark + parameter)
              .collect(joining(", "));
      source.append(
          annotation.apply(route)
              + " public String route"
              + i
              + "("
              + parameters
              + ") { return \"ok\"; }\n");
    }
    return source + "}";
  }
}
