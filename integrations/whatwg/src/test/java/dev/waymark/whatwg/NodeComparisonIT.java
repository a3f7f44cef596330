package dev.waymark.whatwg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Command;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Gives seeded text to {@link WebUrl} and to Node's {@code URL}, and compares every getter. */
class NodeComparisonIT {
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
  private static final int COUNT = 100_000;

  /** Both readings of a text. A parser that refuses it has no getters. */
  record Reading(String text, String base, Map<String, String> ours, Map<String, String> node) {}

  @Test
  void agreesWithNodeButWhereNodeTrailsTheStandard(@TempDir Path folder) throws Exception {
    RandomUrls random = new RandomUrls(Long.getLong("waymark.seed", 1));
    List<List<String>> inputs =
        Stream.generate(() -> List.of(random.text(), random.base())).limit(COUNT).toList();
    List<Map<String, String>> answers = askNode(inputs, folder);
    List<Reading> differing = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      String text = inputs.get(i).get(0);
      String base = inputs.get(i).get(1);
      Map<String, String> ours =
          (base.isEmpty() ? WebUrl.tryParse(text) : WebUrl.tryParse(text, WebUrl.parse(base)))
              .map(Getters::of)
              .orElse(Map.of());
      if (!ours.equals(answers.get(i))) {
        differing.add(new Reading(text, base, ours, answers.get(i)));
      }
    }
    List<String> unexplained =
        differing.stream()
            .filter(reading -> Arrays.stream(NodeLag.values()).noneMatch(l -> l.explains(reading)))
            .limit(20)
            .map(JSON::writeValueAsString)
            .toList();
    assertThat(unexplained).isEmpty();
    assertThat(differing.size()).isLessThan(COUNT / 20);
    assertThat(answers.stream().filter(Map::isEmpty).count()).isBetween(COUNT / 5L, COUNT * 3L / 5);
  }

  private static List<Map<String, String>> askNode(List<List<String>> inputs, Path folder)
      throws Exception {
    try (InputStream script = NodeComparisonIT.class.getResourceAsStream("parse.mjs")) {
      Files.copy(script, folder.resolve("parse.mjs"));
    }
    JSON.writeValue(folder.resolve("inputs.json"), inputs);
    Command.run(folder, "node", "parse.mjs").succeeded();
    return JSON.readValue(folder.resolve("answers.json"), new TypeReference<>() {});
  }
}
