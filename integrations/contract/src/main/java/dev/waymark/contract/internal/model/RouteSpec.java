package dev.waymark.contract.internal.model;

import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Template;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One route of a contract.
 *
 * @param variables the type of each variable of the present template, by name
 * @param needs what a request must carry beside its URL, such as {@code header x-tenant}
 * @param spring what more there is to know if it is a handler of a Spring controller
 */
public record RouteSpec(
    HttpMethod method,
    Template template,
    List<Template> formerly,
    Map<String, ValueSpec> variables,
    List<KeySpec> keys,
    boolean lenient,
    boolean webSocket,
    Set<String> needs,
    Serving serving,
    Optional<SpringMapping> spring) {

  /** How it is served. A manifest says so; it is no part of what a link means, or of a lock. */
  public record Serving(String handler, List<String> middleware, List<String> cors) {}

  public RouteTemplate present() {
    return new RouteTemplate(this, template);
  }

  /** Returns the present template, and then each former one. */
  public List<RouteTemplate> templates() {
    return Stream.concat(Stream.of(template), formerly.stream())
        .map(one -> new RouteTemplate(this, one))
        .toList();
  }

  /** Returns the key that reads a pair with this name. */
  public Optional<KeySpec> reader(String name) {
    return keys.stream().filter(key -> key.reads(name)).findFirst();
  }

  /** Returns text such as {@code GET /products/{id}}, which no other route of a contract has. */
  public String summary() {
    return method + " " + template.text() + conditions();
  }

  /** Returns what tells it from a route with the same template and method, after a space. */
  public String conditions() {
    return spring
        .map(SpringMapping::conditions)
        .filter(text -> !text.isEmpty())
        .map(text -> " " + text)
        .orElse("");
  }
}
