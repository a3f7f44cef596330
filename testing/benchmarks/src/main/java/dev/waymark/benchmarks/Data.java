package dev.waymark.benchmarks;

import dev.waymark.http.HttpMethod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The public data, and the check that contenders agree. */
public final class Data {
  /** A route of the GitHub API, whose template may end with {@code {*rest}}. */
  public record GitHubRoute(HttpMethod method, String template) {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\*?)(\\w+)}");

    /** Returns the names of the variables that take one segment. */
    public List<String> variables() {
      return names("");
    }

    public Optional<String> rest() {
      return names("*").stream().findFirst();
    }

    private List<String> names(String mark) {
      return VARIABLE
          .matcher(template)
          .results()
          .filter(v -> v.group(1).equals(mark))
          .map(v -> v.group(2))
          .toList();
    }
  }

  private Data() {}

  public static List<String> lines(String name) {
    Path file = Path.of(System.getProperty("waymark.data", ""), name);
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot read " + file + "; name its folder with -Dwaymark.data", e);
    }
  }

  public static List<GitHubRoute> gitHubRoutes() {
    List<GitHubRoute> routes = new ArrayList<>();
    for (String line : lines("github-routes.txt")) {
      int space = line.indexOf(' ');
      routes.add(
          new GitHubRoute(HttpMethod.valueOf(line.substring(0, space)), line.substring(space + 1)));
    }
    return routes;
  }

  public static void requireEqual(Object expected, Object... results) {
    for (Object result : results) {
      if (!expected.equals(result)) {
        throw new IllegalStateException("contenders disagree: " + expected + " and " + result);
      }
    }
  }
}
