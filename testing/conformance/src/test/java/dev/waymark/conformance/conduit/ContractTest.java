package dev.waymark.conformance.conduit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.conformance.openapi.ApiDocument;
import dev.waymark.testing.PublicData;
import io.swagger.v3.core.util.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares the generated document with the contract that the RealWorld project publishes. {@code
 * conduit/differences.txt} names each difference and its reason.
 */
class ContractTest {
  private final JsonNode generated = ApiDocument.of(Conduit.class).root();

  @Test
  void theOperationsAreThoseOfTheContract() throws IOException {
    assertThat(Facts.operations(generated).keySet())
        .hasSize(19)
        .isEqualTo(Facts.operations(contract()).keySet());
  }

  @Test
  void eachDifferenceIsOneOfThoseThatHaveAReason() throws IOException {
    JsonNode contract = contract();
    Map<String, JsonNode> ours = Facts.operations(generated);
    Map<String, Set<String>> differences = new TreeMap<>();
    Facts.operations(contract)
        .forEach(
            (name, theirs) -> {
              JsonNode own = Objects.requireNonNull(ours.get(name), name);
              Set<String> statuses = new HashSet<>(theirs.required("responses").propertyNames());
              statuses.retainAll(own.required("responses").propertyNames());
              Set<String> wanted = Facts.of(contract, theirs, statuses);
              Set<String> given = Facts.of(generated, own, statuses);
              // A body that the contract lacks is one difference, whatever its shape.
              statuses.stream()
                  .filter(status -> !wanted.contains(status + " application/json"))
                  .forEach(status -> given.removeIf(fact -> fact.startsWith(status + " $")));
              note(differences, "- ", wanted, given, name);
              note(differences, "+ ", given, wanted, name);
            });

    assertThat(lines(differences, ours.size())).containsExactlyInAnyOrderElementsOf(explained());
  }

  private static void note(
      Map<String, Set<String>> differences,
      String sign,
      Set<String> one,
      Set<String> other,
      String operation) {
    one.stream()
        .filter(fact -> !other.contains(fact))
        .forEach(
            fact ->
                differences.computeIfAbsent(sign + fact, unused -> new TreeSet<>()).add(operation));
  }

  private static List<String> lines(Map<String, Set<String>> differences, int all) {
    return differences.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + ": "
                    + (each.getValue().size() == all ? "all" : String.join(", ", each.getValue())))
        .toList();
  }

  private static List<String> explained() throws IOException {
    try (InputStream in = ContractTest.class.getResourceAsStream("/conduit/differences.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .replaceAll("\\R {4}", " ")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }

  private static JsonNode contract() throws IOException {
    String json =
        Yaml.mapper().readTree(PublicData.file("realworld-openapi.yml").toFile()).toString();
    return JsonMapper.shared().readTree(json);
  }
}
