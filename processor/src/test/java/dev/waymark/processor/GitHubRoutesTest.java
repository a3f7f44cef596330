package dev.waymark.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.internal.template.Segment;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.GitHubRoutes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitHubRoutesTest {
  @Test
  void eachLinkReachesItsOwnHandler(@TempDir Path folder) throws Exception {
    List<GitHubRoutes.Entry> routes = GitHubRoutes.read();
    StringBuilder calls = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (GitHubRoutes.Entry route : routes) {
      List<String> arguments = new ArrayList<>();
      List<Object> values = new ArrayList<>();
      for (Segment variable : route.template().variables()) {
        String value = variable.name() + " é/%+";
        boolean rest = variable.kind() == Segment.Kind.REST;
        arguments.add(rest ? "List.of(\"" + value + "\", \"b\")" : "\"" + value + "\"");
        values.add(rest ? List.of(value, "b") : value);
      }
      calls.append(
          "answers.add(router.handle(Request.of(HttpMethod.%s, GitHubLinks.%s(%s))).bodyText());\n"
              .formatted(route.method(), route.name(), String.join(", ", arguments)));
      expected.add(route.name() + values);
    }
    String main =
        "class Main { static Object run() { Router router = GitHubRouter.builder().build();"
            + " List<String> answers = new ArrayList<>();\n"
            + calls
            + "return answers; } }";

    Object answers =
        Build.in(folder)
            .source(GitHubRoutes.source(routes, ""), main)
            .compile()
            .assertClean()
            .run("app.Main");

    assertThat(routes).hasSize(239);
    assertThat(answers).isEqualTo(expected);
  }
}
