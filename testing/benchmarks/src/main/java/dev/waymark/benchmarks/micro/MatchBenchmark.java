package dev.waymark.benchmarks.micro;

import static java.util.Objects.requireNonNull;

import dev.waymark.benchmarks.Data;
import dev.waymark.benchmarks.Data.GitHubRoute;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.MatchedRoute;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import io.undertow.util.PathTemplateMatcher;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** Finds the route for one path of each GitHub route, and reads the values of its variables. */
@State(Scope.Thread)
@OperationsPerInvocation(MatchBenchmark.ROUTES)
public class MatchBenchmark {
  static final int ROUTES = 239;

  private static final class Case {
    final GitHubRoute route;
    final String path;
    final String[] variables;
    final @Nullable String rest;

    Case(GitHubRoute route) {
      this.route = route;
      this.path = route.path();
      // Handlers name their variables by constants.
      this.variables = route.variables().stream().map(String::intern).toArray(String[]::new);
      this.rest = route.rest().orElse(null);
    }
  }

  private final List<GitHubRoute> routes = Data.gitHubRoutes();
  private final Case[] cases = routes.stream().map(Case::new).toArray(Case[]::new);
  private final Router router = router(routes.stream());

  /** Ten copies of the routes, told apart by their first segments, so that paths stay as deep. */
  private final Router largeRouter =
      router(
          IntStream.range(0, 10)
              .boxed()
              .flatMap(copy -> routes.stream().map(route -> copy(route, copy))));

  private final Case[] largeCases =
      IntStream.range(0, routes.size())
          .mapToObj(i -> new Case(copy(routes.get(i), i % 10)))
          .toArray(Case[]::new);

  private final Map<HttpMethod, List<PathPattern>> patterns = new EnumMap<>(HttpMethod.class);
  private final Map<HttpMethod, PathTemplateMatcher<String>> matchers =
      new EnumMap<>(HttpMethod.class);

  private static GitHubRoute copy(GitHubRoute route, int copy) {
    return new GitHubRoute(route.method(), "/" + copy + route.template().substring(1));
  }

  private static Router router(Stream<GitHubRoute> routes) {
    Router.Builder builder = Router.builder();
    routes.forEach(
        route -> builder.route(route.method(), route.template(), request -> Response.noContent()));
    return builder.build();
  }

  @Setup
  public void prepare() {
    Data.requireEqual(ROUTES, routes.size());
    for (GitHubRoute route : routes) {
      patterns
          .computeIfAbsent(route.method(), unused -> new ArrayList<>())
          .add(PathPatternParser.defaultInstance.parse(route.template()));
      matchers
          .computeIfAbsent(route.method(), unused -> new PathTemplateMatcher<>())
          .add(route.template().replaceFirst("\\{\\*\\w+}", "*"), route.template());
    }
    // Sorted by specificity, Spring can stop at its first match.
    patterns.values().forEach(list -> list.sort(PathPattern.SPECIFICITY_COMPARATOR));
    for (int i = 0; i < ROUTES; i++) {
      Case each = cases[i];
      Case large = largeCases[i];
      Data.requireEqual(
          expected(each),
          results(out -> waymark(router, each, out)),
          results(out -> spring(each, out)),
          results(out -> undertow(each, out)));
      Data.requireEqual(expected(large), results(out -> waymark(largeRouter, large, out)));
    }
  }

  private static List<String> expected(Case each) {
    List<String> expected = new ArrayList<>(List.of(each.route.template()));
    each.route.variables().forEach(name -> expected.add("my-" + name));
    each.route.rest().ifPresent(unused -> expected.add("heads/main"));
    return expected;
  }

  /** Each library has its own form for the rest of a path. */
  private static List<String> results(Consumer<Consumer<Object>> contender) {
    List<Object> results = new ArrayList<>();
    contender.accept(results::add);
    return results.stream()
        .map(
            result ->
                result.toString().replaceFirst("^(\\[heads, main]|/heads/main)$", "heads/main"))
        .toList();
  }

  @Benchmark
  public void waymark(Blackhole sink) {
    for (Case each : cases) {
      waymark(router, each, sink::consume);
    }
  }

  private static void waymark(Router router, Case each, Consumer<Object> out) {
    MatchedRoute match = router.match(each.route.method(), each.path).orElseThrow();
    out.accept(match.template());
    for (String name : each.variables) {
      out.accept(match.value(name));
    }
    if (each.rest != null) {
      out.accept(match.rest());
    }
  }

  @Benchmark
  public void waymarkTenTimesTheRoutes(Blackhole sink) {
    for (Case each : largeCases) {
      waymark(largeRouter, each, sink::consume);
    }
  }

  @Benchmark
  public void spring(Blackhole sink) {
    for (Case each : cases) {
      spring(each, sink::consume);
    }
  }

  private void spring(Case each, Consumer<Object> out) {
    PathContainer path = PathContainer.parsePath(each.path);
    for (PathPattern pattern : requireNonNull(patterns.get(each.route.method()))) {
      PathPattern.PathMatchInfo match = pattern.matchAndExtract(path);
      if (match != null) {
        out.accept(pattern.getPatternString());
        extract(each, match.getUriVariables(), each.rest, out);
        return;
      }
    }
  }

  @Benchmark
  public void undertow(Blackhole sink) {
    for (Case each : cases) {
      undertow(each, sink::consume);
    }
  }

  private void undertow(Case each, Consumer<Object> out) {
    PathTemplateMatcher.PathMatchResult<String> match =
        requireNonNull(matchers.get(each.route.method())).match(each.path);
    out.accept(match.getValue());
    extract(each, match.getParameters(), each.rest == null ? null : "*", out);
  }

  private static void extract(
      Case each, Map<String, String> values, @Nullable String rest, Consumer<Object> out) {
    for (String name : each.variables) {
      out.accept(requireNonNull(values.get(name)));
    }
    if (rest != null) {
      out.accept(requireNonNull(values.get(rest)));
    }
  }
}
