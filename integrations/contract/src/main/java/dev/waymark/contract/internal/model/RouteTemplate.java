package dev.waymark.contract.internal.model;

import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import java.util.List;
import java.util.stream.Stream;

/** A template that leads to a route: its present one, or a former one that redirects. */
public record RouteTemplate(RouteSpec route, Template template) {
  public boolean isFormer() {
    return !template.equals(route.template());
  }

  /** Returns text that no other template of a contract has, and that a rename leaves as it is. */
  public String shape() {
    return route.method() + " " + template.shape() + route.conditions();
  }

  /** A former template may have a variable that its redirect drops, and that takes any text. */
  public ValueSpec type(Segment variable) {
    return route.variables().getOrDefault(variable.name(), ValueSpec.TEXT);
  }

  /** Returns each constraint that a variable's value meets on its way to the handler. */
  public List<String> constraints(Segment variable) {
    return Stream.concat(Stream.of(variable), route.template().variables().stream())
        .filter(other -> other.name().equals(variable.name()) && !other.regex().isEmpty())
        .map(Segment::regex)
        .distinct()
        .toList();
  }

  public String summary() {
    return route.method() + " " + template.text() + route.conditions();
  }
}
