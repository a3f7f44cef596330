package dev.waymark.benchmarks.micro;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.waymark.benchmarks.Data;
import dev.waymark.benchmarks.Data.GitHubRoute;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.MatchedRoute;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import dev.waymark.testing.Corpus;
import io.jooby.internal.RadixTree;
import io.undertow.util.PathTemplateMatcher;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * Finds the route for a path, and reads the values of its variables. The paths are of the GitHub
 * routes, in random order and with random values. Each is a new string, as it is in a server, so
 * that no contender finds its hash code ready.
 */
@State(Scope.Thread)
@SuppressWarnings("ArrayRecordComponent") // The records are never compared.
public class MatchBenchmark extends Turns {
  private static final String REST = "heads/main";

  /** A route as its handler knows it: by constants. */
  private record Known(
      HttpMethod method, String template, String[] variables, @Nullable String rest) {
    static Known of(GitHubRoute route) {
      return new Known(
          route.method(),
          route.template(),
          route.variables().stream().map(String::intern).toArray(String[]::new),
          route.rest().map(String::intern).orElse(null));
    }
  }

  private record Case(Known route, byte[] bytes) {
    static Case of(Known route, Corpus corpus) {
      String path = route.template.replace("{*" + route.rest + "}", REST);
      for (String name : route.variables) {
        String value = name.matches("id|number") ? "" + corpus.number(7) : corpus.slug();
        path = path.replace("{" + name + "}", value);
      }
      return new Case(route, path.getBytes(ISO_8859_1));
    }

    String path() {
      return new String(bytes, ISO_8859_1);
    }

    /** Returns the template, and the segments that stand where it has a variable. */
    List<String> expected() {
      List<String> expected = new ArrayList<>(List.of(route.template));
      List<String> template = List.of(route.template.split("/", -1));
      for (String name : route.variables) {
        expected.add(path().split("/", -1)[template.indexOf("{" + name + "}")]);
      }
      if (route.rest != null) {
        expected.add(REST);
      }
      return expected;
    }
  }

  private final List<GitHubRoute> routes = Data.gitHubRoutes();
  private final Case[] cases = cases(routes);
  private final Router router = router(routes);

  /** Ten copies of the routes, told apart by their first segments, so that paths stay as deep. */
  private final List<GitHubRoute> manyRoutes =
      IntStream.range(0, 10)
          .boxed()
          .flatMap(copy -> routes.stream().map(route -> copy(route, copy)))
          .toList();

  private final Case[] manyCases = cases(manyRoutes);
  private final Router largeRouter = router(manyRoutes);
  private final RadixTree chi = new RadixTree();
  private final Map<HttpMethod, List<PathPattern>> patterns = new EnumMap<>(HttpMethod.class);
  private final Map<HttpMethod, PathTemplateMatcher<String>> matchers =
      new EnumMap<>(HttpMethod.class);

  private static Case[] cases(List<GitHubRoute> routes) {
    List<Known> known = routes.stream().map(Known::of).toList();
    return Corpus.of(corpus -> Case.of(corpus.oneOf(known), corpus)).toArray(Case[]::new);
  }

  private static GitHubRoute copy(GitHubRoute route, int copy) {
    return new GitHubRoute(route.method(), "/" + copy + route.template().substring(1));
  }

  private static Router router(List<GitHubRoute> routes) {
    Router.Builder builder = Router.builder();
    routes.forEach(
        route -> builder.route(route.method(), route.template(), request -> Response.noContent()));
    return builder.build();
  }

  @Setup
  public void prepare() {
    for (GitHubRoute route : routes) {
      chi.add(route.method().name(), route.template());
      patterns
          .computeIfAbsent(route.method(), unused -> new ArrayList<>())
          .add(PathPatternParser.defaultInstance.parse(route.template()));
      matchers
          .computeIfAbsent(route.method(), unused -> new PathTemplateMatcher<>())
          .add(route.template().replaceFirst("\\{\\*\\w+}", "*"), route.template());
    }
    // Sorted by specificity, Spring can stop at its first match.
    patterns.values().forEach(list -> list.sort(PathPattern.SPECIFICITY_COMPARATOR));
    for (Case each : cases) {
      Data.requireEqual(
          each.expected(),
          results(out -> waymark(router, each, out)),
          results(out -> jooby(each, out)),
          results(out -> spring(each, out)),
          results(out -> undertow(each, out)));
    }
    for (Case each : manyCases) {
      Data.requireEqual(each.expected(), results(out -> waymark(largeRouter, each, out)));
    }
  }

  /** Each library has its own form for the rest of a path. */
  private static List<String> results(Consumer<Consumer<Object>> contender) {
    List<Object> results = new ArrayList<>();
    contender.accept(results::add);
    return results.stream()
        .map(result -> result.toString().replaceFirst("^(\\[heads, main]|/heads/main)$", REST))
        .toList();
  }

  @Benchmark
  public void waymark(Blackhole sink) {
    waymark(router, cases[next()], sink::consume);
  }

  private static void waymark(Router router, Case each, Consumer<Object> out) {
    MatchedRoute match = router.match(each.route.method, each.path()).orElseThrow();
    out.accept(match.template());
    for (String name : each.route.variables) {
      out.accept(match.value(name));
    }
    if (each.route.rest != null) {
      out.accept(match.rest());
    }
  }

  @Benchmark
  public void tenTimesTheRoutes(Blackhole sink) {
    waymark(largeRouter, manyCases[next()], sink::consume);
  }

  @Benchmark
  public void jooby(Blackhole sink) {
    jooby(cases[next()], sink::consume);
  }

  private void jooby(Case each, Consumer<Object> out) {
    io.jooby.Router.Match match = chi.find(each.route.method.name(), each.path());
    out.accept(match.route().getPattern());
    extract(each, match.pathMap(), each.route.rest, out);
  }

  @Benchmark
  public void spring(Blackhole sink) {
    spring(cases[next()], sink::consume);
  }

  private void spring(Case each, Consumer<Object> out) {
    PathContainer path = PathContainer.parsePath(each.path());
    for (PathPattern pattern : requireNonNull(patterns.get(each.route.method))) {
      PathPattern.PathMatchInfo match = pattern.matchAndExtract(path);
      if (match != null) {
        out.accept(pattern.getPatternString());
        extract(each, match.getUriVariables(), each.route.rest, out);
        return;
      }
    }
  }

  @Benchmark
  public void undertow(Blackhole sink) {
    undertow(cases[next()], sink::consume);
  }

  private void undertow(Case each, Consumer<Object> out) {
    PathTemplateMatcher.PathMatchResult<String> match =
        requireNonNull(matchers.get(each.route.method)).match(each.path());
    out.accept(match.getValue());
    extract(each, match.getParameters(), each.route.rest == null ? null : "*", out);
  }

  private static void extract(
      Case each, Map<String, String> values, @Nullable String rest, Consumer<Object> out) {
    for (String name : each.route.variables) {
      out.accept(requireNonNull(values.get(name)));
    }
    if (rest != null) {
      out.accept(requireNonNull(values.get(rest)));
    }
  }
}
