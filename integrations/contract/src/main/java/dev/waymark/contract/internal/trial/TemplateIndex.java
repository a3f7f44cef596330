package dev.waymark.contract.internal.trial;

import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.Templates;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the templates that may overlap with one, so that no check has to compare all with all. */
public final class TemplateIndex {
  /** A node in a tree of templates. All variables share the key {@link #VARIABLE}. */
  private static final class Node {
    final Map<String, Node> children = new LinkedHashMap<>();
    final List<RouteTemplate> templates = new ArrayList<>();
  }

  private static final String VARIABLE = "{}";
  private static final String REST = "{*}";

  private final Node root = new Node();

  public TemplateIndex(Collection<RouteTemplate> templates) {
    for (RouteTemplate routeTemplate : templates) {
      Node node = root;
      for (Segment segment : Templates.segments(routeTemplate.template())) {
        node = node.children.computeIfAbsent(key(segment), key -> new Node());
      }
      node.templates.add(routeTemplate);
    }
  }

  /**
   * Returns the templates, of any method, that may share a path with a template, give or take a
   * trailing slash. Only their literal segments are compared.
   */
  public List<RouteTemplate> near(Template template) {
    List<RouteTemplate> found = new ArrayList<>();
    collect(root, Templates.segments(template), 0, found);
    return found;
  }

  private static void collect(
      Node node, List<Segment> segments, int index, List<RouteTemplate> found) {
    boolean inRest =
        index > 0 && segments.get(Math.min(index, segments.size()) - 1).kind() == Segment.Kind.REST;
    if (index >= segments.size()) {
      found.addAll(node.templates);
      if (!inRest) {
        return;
      }
    }
    Segment segment = segments.get(Math.min(index, segments.size() - 1));
    Collection<String> keys =
        segment.kind() == Segment.Kind.LITERAL
            ? List.of(segment.prefix(), VARIABLE, REST)
            : node.children.keySet();
    for (String key : keys) {
      Node child = node.children.get(key);
      if (child != null && key.equals(REST)) {
        found.addAll(child.templates);
      } else if (child != null) {
        collect(child, segments, index + 1, found);
      }
    }
  }

  private static String key(Segment segment) {
    return segment.kind() == Segment.Kind.LITERAL
        ? segment.prefix()
        : segment.kind() == Segment.Kind.REST ? REST : VARIABLE;
  }
}
