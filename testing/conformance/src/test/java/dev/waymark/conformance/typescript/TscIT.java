package dev.waymark.conformance.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Checks the declarations with the real TypeScript compiler, which npm fetches. */
class TscIT {
  private static final Path TOOLS = Path.of("target/tsc");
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
    files.add(Run.SCRIPTS.resolve("right.ts"));

    assertThat(tsc(files).assertSucceeded()).isEmpty();
  }

  @Test
  void eachWrongCallIsRejectedOnItsLineForItsReason() throws Exception {
    Path file = Run.SCRIPTS.resolve("wrong.ts");
    List<String> lines = Files.readAllLines(file);
    List<String> expected =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(WRONG))
            .mapToObj(i -> (i + 1) + lines.get(i).split(WRONG, 2)[1])
            .toList();

    String output = tsc(List.of(file)).output();

    assertThat(
            Pattern.compile("wrong\\.ts\\((\\d+),\\d+\\): error (TS\\d+)")
                .matcher(output)
                .results()
                .map(error -> error.group(1) + " " + error.group(2)))
        .as(output)
        .isNotEmpty()
        .containsExactlyElementsOf(expected);
  }

  private static Run tsc(List<Path> files) throws Exception {
    Stream<Object> command =
        Stream.of(
            "node",
            TOOLS.resolve("node_modules/typescript/bin/tsc"),
            "--strict",
            "--exactOptionalPropertyTypes",
            "--noEmit",
            "--target",
            "es2020",
            "--lib",
            "es2020,dom",
            "--module",
            "nodenext");
    return Run.of(Stream.concat(command, files.stream()).toArray());
  }
}
