package dev.waymark.routing;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Json;
import dev.waymark.http.Limits;
import dev.waymark.http.MatchedRoute;
import dev.waymark.internal.Bytes;
import dev.waymark.internal.Routed;
import dev.waymark.internal.template.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route, and where its values stand in one path. They are cut out when they are asked for. */
final class Match implements MatchedRoute, Routed {
  /** A route in the trie, with its middleware around its handler. */
  static final class Target {
    final RouteDefinition route;
    final Handler pipeline;
    final @Nullable CorsPolicy cors;
    private final Json json;
    private final Limits limits;

    /** All routes of its router. */
    final Trie routes;

    private final String template;
    private final String[] variables;
    private final boolean hasRest;

    Target(RouteDefinition route, Handler pipeline, Trie routes, Json json, Limits limits) {
      this.json = json;
      this.limits = limits;
      cors = route.cors().orElse(null);
      this.route = route;
      this.pipeline = pipeline;
      this.routes = routes;
      template = route.template();
      List<Segment> all = route.parsedTemplate().variables();
      hasRest = !all.isEmpty() && all.get(all.size() - 1).kind() == Segment.Kind.REST;
      variables = new String[hasRest ? all.size() - 1 : all.size()];
      for (int i = 0; i < variables.length; i++) {

        variables[i] = all.get(i).name().intern();
      }
    }
  }

  final String path;
  final byte[] bytes;
  final int length;
  private final boolean decoded;

  /** The start and the end of each variable, which the trie fills in as it searches. */
  final int[] bounds;

  /** Set once, before the trie hands the match out. */
  @SuppressWarnings("NullAway.Init")
  Target target;

  Match(String path, boolean decoded, int maxVariables) {
    this.path = path;
    this.bytes = Bytes.of(path);
    this.length = path.length();
    this.decoded = decoded;
    this.bounds = new int[2 * maxVariables];
  }

  Match reaching(Target found) {
    target = found;
    return this;
  }

  /** Returns the end of a segment; -1 if it has an escape or NUL, and so must be decoded first. */
  int segmentEnd(int start) {
    for (int at = start; ; at++) {
      at = Bytes.stop(bytes, at, '/', '&');
      if (at == length || bytes[at] == '/') {
        return at;
      } else if (!decoded && (bytes[at] == '%' || bytes[at] == 0)) {
        return -1;
      }
    }
  }

  @Override
  public String template() {
    return target.template;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Callers pass constants, and the names are interned.
  public String value(String variable) {
    String[] variables = target.variables;
    int i = 0;
    while (i < variables.length && variables[i] != variable) {
      i++;
    }
    i = i < variables.length ? i : Arrays.asList(variables).indexOf(variable);
    if (i < 0) {
      throw new IllegalArgumentException(template() + " has no variable {" + variable + "}");
    }
    return cut(bounds[2 * i], bounds[2 * i + 1]);
  }

  @Override
  public List<String> rest() {
    if (!target.hasRest) {
      throw new IllegalStateException(template() + " has no {*rest} variable");
    }
    List<String> segments = new ArrayList<>();
    for (int start = bounds[2 * target.variables.length]; start < path.length(); ) {
      int end = segmentEnd(start);
      segments.add(cut(start, end));
      start = end + 1;
    }
    return Collections.unmodifiableList(segments);
  }

  @Override
  public boolean names(String origin) {
    CorsPolicy cors = target.cors;
    // Only a policy for all sites allows one that cannot exist, and any page can make its origin
    // "null".
    return cors != null
        && !origin.equals("null")
        && cors.allowsOrigin(origin)
        && !cors.allowsOrigin(origin.replaceFirst("//(\\[.*]|[^:]*)", "//a.invalid"));
  }

  @Override
  public @Nullable Object setting(Class<?> type) {
    return type == Json.class ? target.json : type == Limits.class ? target.limits : null;
  }

  private String cut(int start, int end) {
    return decoded ? Trie.value(path, start, end) : path.substring(start, end);
  }

  @Override
  public String toString() {
    return template();
  }
}
