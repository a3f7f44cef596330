package dev.waymark.processor.testing;

import static java.util.stream.Collectors.joining;

import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import dev.waymark.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The 239 routes of the GitHub API, as annotated source. */
public final class GitHubRoutes {
  /** One route, whose handler returns its name and its values. */
  public record Entry(String name, HttpMethod method, Template template) {}

  private GitHubRoutes() {}

  /** Reads the routes, or skips the test where the public data is absent. */
  public static List<Entry> read() throws IOException {
    Path file = PublicData.file("github-routes.txt");
    List<Entry> routes = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      String[] words = line.split(" ", 2);
      routes.add(
          new Entry(
              "route" + routes.size(), HttpMethod.valueOf(words[0]), Template.parse(words[1])));
    }
    return routes;
  }

  /**
   * Returns the class {@code GitHub}, which is its own application, under some more annotations.
   */
  public static String source(List<Entry> routes, String annotations) {
    StringBuilder source =
        new StringBuilder(annotations + " @WebApp(routes = GitHub.class) public class GitHub {\n");
    for (Entry route : routes) {
      List<Segment> variables = route.template.variables();
      source.append(
          "@Route(value = \"%s\", method = HttpMethod.%s) public String %s(%s) { return \"%3$s\" + List.of(%s); }\n"
              .formatted(
                  route.template.text(),
                  route.method,
                  route.name,
                  variables.stream()
                      .map(
                          v ->
                              (v.kind() == Segment.Kind.REST ? "List<String> " : "String ")
                                  + v.name())
                      .collect(joining(", ")),
                  variables.stream().map(v -> "(Object) " + v.name()).collect(joining(", "))));
    }
    return source.append("}").toString();
  }
}
