package dev.waymark.maven;

import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One route of a contract.
 *
 * @param variables the type of each variable of the present template, by name
 * @param needs what a request must carry beside its URL, such as {@code header x-tenant}
 */
record RouteSpec(
    HttpMethod method,
    Template template,
    List<Template> formerly,
    Map<String, ValueSpec> variables,
    List<KeySpec> keys,
    boolean lenient,
    boolean webSocket,
    Set<String> needs,
    Serving serving) {

  /** How it is served. A manifest says so; it is no part of what a link means, or of a lock. */
  record Serving(String handler, List<String> middleware, List<String> cors) {
    static final Set<String> FACTS = Set.of("handler", "middleware", "cors");
  }

  /** Reads the lines that start with one template and method. */
  static RouteSpec of(List<Fact> lines) {
    Fact first = lines.get(0);
    HttpMethod method =
        HttpMethod.find(first.word(1))
            .orElseThrow(() -> first.refused("needs a method after its template"));
    Template template = template(first, 0);
    Facts own = new Facts(2);
    Map<String, Facts> parts = new LinkedHashMap<>();
    for (Fact fact : lines) {
      String subject = fact.word(2);
      boolean part = subject.startsWith("?") || subject.startsWith("{");
      (part ? parts.computeIfAbsent(subject, key -> new Facts(3)) : own).add(fact);
    }
    Map<String, ValueSpec> variables = new LinkedHashMap<>();
    for (Segment variable : template.variables()) {
      Facts facts = parts.remove("{" + variable.name() + "}");
      if (facts == null) {
        throw first.refused("is about a route with no type for {" + variable.name() + "}");
      }
      variables.put(variable.name(), ValueSpec.of(facts));
      facts.finish();
    }
    List<KeySpec> keys = new ArrayList<>();
    parts.forEach(
        (subject, facts) -> {
          if (!subject.startsWith("?")) {
            throw facts.refused("is not in the template");
          }
          keys.add(KeySpec.of(subject.substring(1), facts));
        });
    Set<Template> formerly = new LinkedHashSet<>();
    for (Fact fact : own.named("formerly", 1)) {
      Template former = template(fact, 3);
      if (former.firstLacking(template).isPresent()) {
        throw fact.refused("lacks a variable of the present template");
      }
      formerly.add(former);
    }
    Set<String> needs = new TreeSet<>();
    own.each("requires-header")
        .forEach(name -> needs.add("header " + name.toLowerCase(Locale.ROOT)));
    own.each("requires-cookie").forEach(name -> needs.add("cookie " + name));
    RouteSpec route =
        new RouteSpec(
            method,
            template,
            List.copyOf(formerly),
            variables,
            List.copyOf(keys),
            own.has("lenient"),
            own.has("websocket"),
            needs,
            new Serving(own.one("handler").orElse(""), own.each("middleware"), own.each("cors")));
    own.finish();
    return route;
  }

  private static Template template(Fact fact, int word) {
    try {
      return Template.parse(fact.word(word));
    } catch (IllegalArgumentException e) {
      throw fact.refused("has an invalid template (" + e.getMessage() + ")");
    }
  }

  /** Returns the present template, and then each former one. */
  List<Entrance> entrances() {
    return Stream.concat(Stream.of(template), formerly.stream())
        .map(one -> new Entrance(this, one))
        .toList();
  }

  /** Returns the key that reads a pair with this name. */
  Optional<KeySpec> reader(String name) {
    return keys.stream().filter(key -> key.reads(name)).findFirst();
  }

  /** Returns text such as {@code GET /products/{id}}, which no other route of a contract has. */
  String summary() {
    return method + " " + template.text();
  }
}
