package dev.waymark.contract.internal.listing;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.Contract;
import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.SpringMapping;
import dev.waymark.contract.internal.model.Templates;
import dev.waymark.contract.internal.model.Words;
import dev.waymark.contract.internal.trial.PathSampler;
import dev.waymark.contract.internal.trial.TextSets;
import dev.waymark.contract.internal.trial.TrialRouter;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out an application's routes as a table, in which a cell may have several lines. */
public final class RouteListing {
  private static final List<String> HEADINGS =
      List.of("METHOD", "TEMPLATE", "QUERY", "MIDDLEWARE", "CORS", "HANDLER");

  private final TrialRouter router;
  private final TextSets textSets = new TextSets();

  private RouteListing(Contract app) {
    router = new TrialRouter(app);
  }

  public static String of(Contract app) {
    RouteListing listing = new RouteListing(app);
    List<List<String>> lines = new ArrayList<>(List.of(HEADINGS));
    List<RouteSpec> routes =
        app.routes().stream()
            .filter(
                route ->
                    !takesAnyMethod(route)
                        || route.method() == HttpMethod.GET
                        || app.routes().stream()
                            .noneMatch(
                                other ->
                                    takesAnyMethod(other)
                                        && other.method() == HttpMethod.GET
                                        && other.template().equals(route.template())))
            .toList();
    routes.forEach(route -> lines.addAll(listing.lines(route)));
    int[] widths = new int[HEADINGS.size()];
    Arrays.setAll(
        widths,
        column -> lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0));
    int count = routes.size();
    StringBuilder table =
        new StringBuilder(app.app() + ": " + count + (count == 1 ? " route" : " routes") + "\n\n");
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        text.append(line.get(column))
            .append(" ".repeat(widths[column] + 2 - line.get(column).length()));
      }
      table.append(text.toString().stripTrailing()).append('\n');
    }
    return table.toString();
  }

  private static boolean takesAnyMethod(RouteSpec route) {
    return route.spring().filter(SpringMapping::anyMethod).isPresent();
  }

  private List<List<String>> lines(RouteSpec route) {
    List<String> template = new ArrayList<>(List.of(route.template().text()));
    if (!route.conditions().isEmpty()) {
      template.add(" " + route.conditions());
    }
    if (route.webSocket()) {
      template.add("  WebSocket");
    }
    taken(route).forEach(note -> template.add("  " + note));
    route.formerly().forEach(former -> template.add("  formerly " + former.text()));
    List<List<String>> cells =
        List.of(
            List.of(
                takesAnyMethod(route) && route.method() == HttpMethod.GET
                    ? "ANY"
                    : route.method().name()),
            template,
            route.keys().stream().map(RouteListing::describe).toList(),
            route.serving().middleware(),
            route.serving().cors(),
            List.of(route.serving().handler()));
    return IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(1))
        .mapToObj(
            line ->
                cells.stream()
                    .map(cell -> line < cell.size() ? cell.get(line) : line == 0 ? "-" : "")
                    .toList())
        .toList();
  }

  private static String describe(KeySpec key) {
    String name = Words.spell(key.name());
    return switch (key.kind()) {
          case DEFAULT -> name + "=" + Words.spell(key.defaultText());
          case LIST, SET -> name + "[]";
          case MAP -> name + "*";
          case ROWS ->
              key.columns().stream()
                  .map(RouteListing::describe)
                  .collect(Collectors.joining(", ", name + "[]{", "}"));
          case REQUIRED, OPTIONAL -> name;
        }
        + (key.isRequired() ? " (required)" : "");
  }

  /** Says which values a link can be built with, and yet reaches a literal of another route. */
  private Set<String> taken(RouteSpec route) {
    Set<String> notes = new TreeSet<>();
    RouteTemplate routeTemplate = route.present();
    List<Segment> variables = route.template().variables();
    for (RouteTemplate rival :
        variables.isEmpty() ? List.<RouteTemplate>of() : router.near(route.template())) {
      if (rival.route().method() != route.method()
          || !router.outranks(rival.template(), route.template())) {
        continue;
      }
      List<PathSampler.Slot> slots =
          new PathSampler(router, routeTemplate, textSets)
              .shared(route.template(), Templates.names(route.template()), rival.template())
              .orElse(List.of());
      Map<Integer, List<String>> fixed = new TreeMap<>();
      boolean reachable =
          rival.template().text().endsWith("/") == route.template().text().endsWith("/");
      for (int i = 0; i < slots.size() && reachable; i++) {
        PathSampler.Slot slot = slots.get(i);
        Segment variable = variables.get(slot.variable());
        String text = slot.allowed().only().orElse(null);
        reachable =
            text == null
                || (routeTemplate.type(variable).writes(text)
                    && routeTemplate.constraints(variable).stream().allMatch(text::matches));
        fixed
            .computeIfAbsent(slot.variable(), index -> new ArrayList<>())
            .add(text == null ? "*" : text);
      }
      fixed.values().removeIf(texts -> texts.stream().allMatch("*"::equals));
      if (reachable && !fixed.isEmpty()) {
        notes.add(
            fixed.entrySet().stream()
                .map(
                    value ->
                        variables.get(value.getKey()).name()
                            + "="
                            + Words.spell(String.join("/", value.getValue())))
                .collect(joining(" with ", "not ", "")));
      }
    }
    return notes;
  }
}
