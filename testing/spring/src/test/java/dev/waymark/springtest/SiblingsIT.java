package dev.waymark.springtest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A link is refused if its query would lead it to another handler of the controller. */
class SiblingsIT {
  private static final String CONTROLLER =
      """
      @RestController public class C {
        @GetMapping("/a") void list(@RequestParam(required = false) String q) {}
        @GetMapping(path = "/a", params = "q") void search(@RequestParam String q) {}
        @GetMapping("/b/{id}") void show(@PathVariable String id, @RequestParam(required = false) String v) {}
        @GetMapping(path = "/b/n w", params = "v=x y") void fresh() {}
        @GetMapping(path = "/b/old", params = "!v") void old() {}
        @GetMapping(path = "/b/**", params = "v") void worse() {}
        @PostMapping(path = "/b/{id}", params = "v") void posted() {}
        @GetMapping("/c") void mode(@RequestParam String m) {}
        @GetMapping(path = "/c", params = "m!=all") void some() {}
        @GetMapping(path = "/d", params = "k=1") void exact(@RequestParam String j) {}
        @GetMapping(path = "/d", params = "j") void loose() {}
      }
      """;

  private static final String[][] CALLS = {
    {"list(null)", "/a"},
    {"list(\"x\")", "refused"},
    {"search(\"x\")", "/a?q=x"},
    {"show(\"n w\", \"x y\")", "refused"},
    {"show(\"n w\", \"x\")", "/b/n%20w?v=x"},
    {"show(\"1\", \"x y\")", "/b/1?v=x%20y"},
    {"show(\"old\", null)", "refused"},
    {"show(\"old\", \"x\")", "/b/old?v=x"},
    {"mode(\"all\")", "/c?m=all"},
    {"mode(\"one\")", "refused"},
    {"exact(\"x\")", "/d?k=1&j=x"},
  };

  @Test
  void inJavaAndInJavaScript(@TempDir Path folder) throws Exception {
    String calls =
        Stream.of(CALLS).map(call -> "tried(() -> CLinks." + call[0] + ")").collect(joining(", "));
    Compilation built =
        Compilation.of(
            folder,
            "-Awaymark.typescript",
            CONTROLLER,
            """
            public class Use {
              public static Object links() { return List.of(%s); }
              static Object tried(java.util.function.Supplier<Object> link) {
                try { return link.get(); } catch (IllegalArgumentException e) { return "refused"; }
              }
            }
            """
                .formatted(calls));
    List<String> expected = Stream.of(CALLS).map(call -> call[1]).toList();
    assertThat(built.links()).isEqualTo(expected.toString());

    Path module;
    try (Stream<Path> files = Files.walk(folder)) {
      module = files.filter(file -> file.endsWith("CLinks.js")).findFirst().orElseThrow();
    }
    Files.writeString(folder.resolve("package.json"), "{\"type\":\"module\"}");
    Path script =
        Files.writeString(
            folder.resolve("run.js"),
            """
            import { CLinks } from "%s";
            const tried = (link) => { try { return link(); } catch { return "refused"; } };
            console.log([%s].join("\\n"));
            """
                .formatted(module.toUri(), calls.replace("->", "=>")));
    assertThat(Command.run(folder, "node", script).succeeded().lines())
        .containsExactlyElementsOf(expected);
  }
}
