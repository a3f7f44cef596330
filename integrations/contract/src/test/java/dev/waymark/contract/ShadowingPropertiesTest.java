package dev.waymark.contract;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.contract.internal.compare.Breakage;
import dev.waymark.contract.internal.compare.LockComparison;
import dev.waymark.contract.internal.model.Contract;
import dev.waymark.contract.internal.trial.TrialRouter;
import dev.waymark.http.HttpMethod;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Holds the check to what trying every short path on both routers shows. */
class ShadowingPropertiesTest {
  private static final List<String> SEGMENTS =
      List.of(
          "a", "b", "1", "a.x", "{#}", "{#}", "{#:[ab]}", "{#:[a1]+}", "{#:\\d}", "{#}.x", "a{#}");
  private static final List<String> VALUES =
      List.of("a", "b", "1", "c", "11", "aa", "a1", "a.x", "1.x", "b.x");

  @Provide
  Arbitrary<List<String>> templates() {
    Arbitrary<String> template =
        Combinators.combine(
                Arbitraries.of(SEGMENTS).list().ofMinSize(1).ofMaxSize(2),
                Arbitraries.of("", "", "", "/", "/{*rest}"))
            .as(
                (segments, end) ->
                    IntStream.range(0, segments.size())
                            .mapToObj(i -> "/" + segments.get(i).replace("#", "v" + i))
                            .collect(joining())
                        + end);
    return template.list().ofMinSize(2).ofMaxSize(4).uniqueElements();
  }

  @Property(seed = "7", tries = 400)
  void anAddedRouteIsReportedJustIfItTakesALink(@ForAll("templates") List<String> templates) {
    TrialRouter before = new TrialRouter(contract(templates.subList(1, templates.size())));
    TrialRouter after = new TrialRouter(contract(templates));
    List<Breakage> breakages = new LockComparison(before.contract(), after.contract()).breakages();

    assertThat(breakages).allMatch(breakage -> breaks(before, after, breakage.url()));
    if (breakages.isEmpty()) {
      assertThat(paths().filter(path -> breaks(before, after, path))).isEmpty();
    }
  }

  private static boolean breaks(TrialRouter before, TrialRouter after, String path) {
    Optional<TrialRouter.Arrival> was = before.follow(HttpMethod.GET, path);
    return was.isPresent() && !was.equals(after.follow(HttpMethod.GET, path));
  }

  private static Stream<String> paths() {
    List<String> one = VALUES.stream().map(value -> "/" + value).toList();
    List<String> two = one.stream().flatMap(first -> one.stream().map(first::concat)).toList();
    return Stream.concat(one.stream(), two.stream())
        .flatMap(path -> Stream.of(path, path + "/", path + "/c"));
  }

  private static Contract contract(List<String> templates) {
    StringBuilder facts = new StringBuilder("trailing-slash redirect\n");
    for (String template : templates) {
      facts.append(template).append(" GET\n");
      Stream.of("v0", "v1", "rest")
          .filter(template::contains)
          .forEach(name -> facts.append(template + " GET {" + name + "} type string\n"));
    }
    return Apps.contract(facts.toString());
  }
}
