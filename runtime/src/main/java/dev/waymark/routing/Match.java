package dev.waymark.routing;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.MatchedRoute;
import dev.waymark.internal.RouteOrigins;
import dev.waymark.internal.template.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A route, and where its values stand in one path. They are cut out when they are asked for. */
final class Match implements MatchedRoute, RouteOrigins {
  /** A route in the trie, with its middleware around its handler. */
  static final class Target {
    final RouteDefinition route;
    final Handler pipeline;

    /** All routes of its router. */
    final Trie routes;

    private final String[] variables;
    private final boolean hasRest;

    Target(RouteDefinition route, Handler pipeline, Trie routes) {
      this.route = route;
      this.pipeline = pipeline;
      this.routes = routes;
      List<Segment> all = route.parsedTemplate().variables();
      hasRest = !all.isEmpty() && all.get(all.size() - 1).kind() == Segment.Kind.REST;
      variables = new String[hasRest ? all.size() - 1 : all.size()];
      for (int i = 0; i < variables.length; i++) {
        // Callers pass constants, so equals() then succeeds on its first test.
        variables[i] = all.get(i).name().intern();
      }
    }
  }

  final Target target;
  private final String path;
  private final boolean decoded;

  /** The start and the end of each variable. */
  private final int[] bounds;

  Match(Target target, String path, boolean decoded, int[] bounds) {
    this.target = target;
    this.path = path;
    this.decoded = decoded;
    this.bounds = bounds;
  }

  @Override
  public String template() {
    return target.route.template();
  }

  @Override
  public String value(String variable) {
    String[] variables = target.variables;
    for (int i = 0; i < variables.length; i++) {
      if (variables[i].equals(variable)) {
        return cut(bounds[2 * i], bounds[2 * i + 1]);
      }
    }
    throw new IllegalArgumentException(template() + " has no variable {" + variable + "}");
  }

  @Override
  public List<String> rest() {
    if (!target.hasRest) {
      throw new IllegalStateException(template() + " has no {*rest} variable");
    }
    List<String> segments = new ArrayList<>();
    for (int start = bounds[2 * target.variables.length]; start < path.length(); ) {
      int end = Trie.segmentEnd(path, start);
      segments.add(cut(start, end));
      start = end + 1;
    }
    return Collections.unmodifiableList(segments);
  }

  @Override
  public boolean names(String origin) {
    CorsPolicy cors = target.route.cors().orElse(null);
    // Only a policy for all sites allows one that cannot exist, and any page can make its origin
    // "null".
    return cors != null
        && !origin.equals("null")
        && cors.allowsOrigin(origin)
        && !cors.allowsOrigin(origin.replaceFirst("//(\\[.*]|[^:]*)", "//a.invalid"));
  }

  private String cut(int start, int end) {
    return decoded ? Trie.value(path, start, end) : path.substring(start, end);
  }

  @Override
  public String toString() {
    return template();
  }
}
