package dev.waymark.processor.write.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class YamlTextTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "é",
          "😀",
          "/",
          "$",
          " ",
          "  ",
          "\n",
          "\n\n",
          "\r",
          "\t",
          ":",
          "#",
          "-",
          "?",
          "'",
          "\"",
          "\\",
          "{",
          "}",
          "[",
          "]",
          ",",
          "&",
          "*",
          "!",
          "|",
          ">",
          "%",
          "@",
          "`",
          "~",
          "=",
          "<<",
          "---",
          "...",
          "0",
          "8",
          ".5",
          "e3",
          "0x",
          "_",
          "No",
          "null",
          "y",
          "2024-05-01",
          "\0",
          "\u007f",
          "\u0085",
          "\u00a0",
          "\u2028",
          "\u2029",
          "\ufeff",
          "\uffff",
          "\ud800");

  @Test
  void writesBlocksAsAPersonWould() {
    Tree document =
        Tree.of("text", "One.\n\n  Two: #2")
            .put("200", Tree.of("$ref", "#/a").put("it's", "'s"))
            .put("rows", List.of(Tree.of("a", 1).put("b", List.of(true)), List.of("x", "y1")))
            .put("empty", List.of(new Tree(), List.of(), "", Tree.NULL));

    assertThat(YamlText.write(document))
        .isEqualTo(
            """
            text: |-
              One.

                Two: #2
            '200':
              $ref: '#/a'
              it's: '''s'
            rows:
            - a: 1
              b:
              - true
            - - x
              - y1
            empty:
            - {}
            - []
            - ''
            - null
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"08", "0o7", "1e3", ".inf", "y", "OFF"})
  void quotesWhatEitherVersionWouldNotReadAsText(String text) {
    assertThat(YamlText.write(Tree.of("a", text))).isEqualTo("a: '" + text + "'\n");
  }

  @ParameterizedTest
  @CsvSource({"1E+3, 1.0E+3", "-1.5E-9, -1.5E-9", "0.25, 0.25", "12, 12"})
  void writesNumbersThatBothVersionsRead(BigDecimal number, String written) {
    assertThat(YamlText.write(Tree.of("a", number).put("b", 1e20)))
        .isEqualTo("a: " + written + "\nb: 1.0E+20\n");
  }

  @Test
  void anyTextIsReadBackInEachPlace() {
    Random random = new Random(18);
    Yaml parser = new Yaml();
    for (int i = 0; i < 5000; i++) {
      StringBuilder pieces = new StringBuilder(i % 3 == 0 ? "a" : "");
      random
          .ints(random.nextInt(6), 0, PIECES.size())
          .mapToObj(PIECES::get)
          .forEach(pieces::append);
      String text = i % 50 == 0 ? pieces.toString().repeat(600) : pieces.toString();
      String yaml =
          YamlText.write(Tree.of(text, List.of(text, Tree.of(text, text), List.of(text), text)));

      assertThat(parser.<Object>load(yaml))
          .as(yaml)
          .isEqualTo(Map.of(text, List.of(text, Map.of(text, text), List.of(text), text)));
    }
  }
}
