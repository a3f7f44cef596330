package dev.waymark.processor.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.waymark.testing.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the translated patterns against Java's own verdicts, in the mode that Ajv uses. */
class PatternsInNodeIT {
  private static final List<String> TOKENS =
      List.of(
          "a", "z", "1", "-", "-", "_", ".", "/", "&", " ", "é", "😀", "[", "[", "[^", "]", "]",
          "]", "(", "(?:", "(?=", "(?<!", ")", ")", "|", "*", "+", "?", "{2}", "{1,}", "}", "^",
          "$", "\\-", "\\_", "\\.", "\\]", "\\^", "\\\\", "\\d", "\\w", "\\W", "\\s", "\\S",
          "\\p{L}");
  private static final List<String> CHARACTERS =
      List.of(
          "a", "m", "z", "1", "-", "_", ".", "/", "&", " ", "\u00a0", "é", "😀", "]", "^", "\\");
  private static final String COMPARE =
      """
      const { texts, cases } = JSON.parse(require("fs").readFileSync(process.argv[2], "utf8"));
      for (const { regex, pattern, matches } of cases) {
        try {
          const own = new RegExp(pattern, "u");
          const other = texts.find((text, i) => own.test(text) !== matches[i]);
          if (other !== undefined) console.log(regex, "as", pattern, "differs on", other);
        } catch (e) {
          console.log(regex, e.message);
        }
      }
      """;

  private record Case(String regex, String pattern, List<Boolean> matches) {}

  private record Input(List<String> texts, List<Case> cases) {}

  @Test
  void nodeReadsEachPatternAsJavaReadsItsRegex(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    List<String> texts =
        Stream.concat(CHARACTERS.stream(), Stream.generate(() -> some(CHARACTERS, 3, random)))
            .limit(80)
            .toList();
    List<Case> cases = new ArrayList<>();
    while (cases.size() < 10_000) {
      String body = some(TOKENS, 6, random);
      String regex = random.nextBoolean() ? body : "[" + body + "]";
      try {
        Pattern java = Pattern.compile(regex);
        Patterns.whole(regex)
            .map(
                p -> new Case(regex, p, texts.stream().map(java.asMatchPredicate()::test).toList()))
            .ifPresent(cases::add);
      } catch (PatternSyntaxException e) {
        // No route or constraint can have it.
      }
    }
    Files.writeString(folder.resolve("cases.json"), new Gson().toJson(new Input(texts, cases)));
    Files.writeString(folder.resolve("compare.cjs"), COMPARE);

    Command node = Command.run(folder, "node", "compare.cjs", "cases.json");
    assertThat(node.succeeded()).isEmpty();
  }

  private static String some(List<String> parts, int most, Random random) {
    StringBuilder text = new StringBuilder();
    random.ints(1 + random.nextInt(most), 0, parts.size()).forEach(i -> text.append(parts.get(i)));
    return text.toString();
  }
}
