package dev.waymark.conformance.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the declarations with the real TypeScript compiler, which npm fetches. */
class TscIT {
  private static final Path TOOLS = Path.of("target/tsc");
  private static final String BROWSER = "es2020,dom";
  private static final String WRONG = "// wrong:";

  @BeforeAll
  static void install() throws Exception {
    String npm = System.getProperty("os.name").startsWith("Windows") ? "npm.cmd" : "npm";
    Files.createDirectories(TOOLS);
    Run.of(
            npm,
            "install",
            "--prefix",
            TOOLS,
            "--no-save",
            "--no-audit",
            "--no-fund",
            "--ignore-scripts",
            "--prefer-offline",
            "typescript@5.9.3")
        .assertSucceeded();
  }

  @Test
  void theDeclarationsOfEveryFixtureCompileAndTakeRightCalls() throws Exception {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Run.MODULES)) {
      files = new ArrayList<>(all.filter(file -> file.toString().endsWith(".d.ts")).toList());
    }
    assertThat(files).hasSizeGreaterThan(20);
    Stream.of("right.ts", "right-client.ts", "conduit.mjs")
        .forEach(script -> files.add(Run.SCRIPTS.resolve(script)));

    assertThat(tsc(BROWSER, files).assertSucceeded()).isEmpty();
  }

  /** Links need no declarations of a browser's. */
  @ParameterizedTest
  @CsvSource({"wrong.ts, es2020", "wrong-client.ts, '" + BROWSER + "'"})
  void eachWrongCallIsRejectedOnItsLineForItsReason(String script, String libraries)
      throws Exception {
    Path file = Run.SCRIPTS.resolve(script);
    List<String> lines = Files.readAllLines(file);
    List<String> expected =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(WRONG))
            .mapToObj(i -> (i + 1) + lines.get(i).split(WRONG, 2)[1])
            .toList();

    String output = tsc(libraries, List.of(file)).output();

    assertThat(
            Pattern.compile("wrong[\\w-]*\\.ts\\((\\d+),\\d+\\): error (TS\\d+)")
                .matcher(output)
                .results()
                .map(error -> error.group(1) + " " + error.group(2)))
        .as(output)
        .isNotEmpty()
        .containsExactlyElementsOf(expected);
  }

  @Test
  void aChangedRecordFailsThePageThatUsesIt(@TempDir Path folder) throws Exception {
    String books =
        "interface Books { @Route(value = \"/\", method = POST) Book add(@Body Book b); }";
    Path page = folder.resolve("page.ts");
    Files.writeString(
        page,
        """
        import { BooksClient } from "./js/app/BooksClient.js";
        new BooksClient()
          .add({ title: "Emma", pages: 474 })
          .then((book) => book.title.trim());
        """);

    generate(folder, books + "record Book(String title, int pages) {}");
    tsc(BROWSER, List.of(page)).assertSucceeded();
    generate(folder, books + "record Book(String name, String pages) {}");

    assertThat(tsc(BROWSER, List.of(page)).output())
        .contains("Type 'number' is not assignable to type 'string'")
        .contains("Property 'title' does not exist on type 'Book'");
  }

  @Test
  void typesAndRoutesMayHaveTheNamesThatTheClientUses(@TempDir Path folder) throws Exception {
    generate(
        folder,
        """
        record Response(Promise then, Headers constructor, long __proto__) {}
        record Promise(Result result, Problem problem, Blob blob, StatusError error) {}
        record Headers(BooksClient client, FilterInput input) {}
        record Result() {}
        record Problem() {}
        record Blob() {}
        record StatusError() {}
        record BooksClient() {}
        record FilterInput(boolean own) {}
        @QueryState record Filter(@Default("1") long page) {}

        interface Books {
          @Route(value = "/a", method = POST)
          Response constructor(Filter options, @Body java.util.List<Filter> function);

          @Route("/b")
          dev.waymark.http.Response __proto__();
        }
        """);
    Path page = folder.resolve("page.mjs");
    Files.writeString(
        page,
        """
        import { BooksClient } from "./js/app/BooksClient.js";

        const then = { result: {}, problem: {}, blob: {}, error: {} };
        const json = { then, constructor: { client: {}, input: { own: true } }, ["__proto__"]: 7 };
        const books = new BooksClient({
          baseUrl: "http://127.0.0.1",
          fetch: async (url, { body }) => (console.log(url, body), Response.json(json)),
        });
        books.constructor({ page: 2 }, [{ page: 3 }]).then(async (answer) => {
          console.log(answer.__proto__ === 7n, answer.constructor.input.own);
          console.log((await books.__proto__()).status);
        });
        """);

    tsc(BROWSER, List.of(page)).assertSucceeded();
    assertThat(Run.of("node", page).assertSucceeded().lines())
        .containsExactly(
            "http://127.0.0.1/a?page=2 [{\"page\":3}]",
            "true true",
            "http://127.0.0.1/b undefined",
            "200");
  }

  private static void generate(Path folder, String types) throws Exception {
    Path source = folder.resolve("Books.java");
    Files.writeString(folder.resolve("package.json"), "{\"type\": \"module\"}");
    Files.writeString(
        source,
        "package app; import dev.waymark.annotation.*; import static dev.waymark.http.HttpMethod.*;"
            + types);
    Run.of(
            Command.jdk("javac"),
            "-proc:only",
            "-Awaymark.typescript=js",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            folder,
            source)
        .assertSucceeded();
  }

  private static Run tsc(String libraries, List<Path> files) throws Exception {
    Stream<Object> command =
        Stream.of(
            "node",
            TOOLS.resolve("node_modules/typescript/bin/tsc"),
            "--strict",
            "--exactOptionalPropertyTypes",
            "--noEmit",
            "--allowJs",
            "--checkJs",
            "--target",
            "es2020",
            "--lib",
            libraries,
            "--module",
            "nodenext");
    return Run.of(Stream.concat(command, files.stream()).toArray());
  }
}
