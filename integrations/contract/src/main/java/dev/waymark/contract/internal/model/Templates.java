package dev.waymark.contract.internal.model;

import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import java.util.List;

/** The parts of a template that a comparison looks at. */
public final class Templates {
  private Templates() {}

  public static List<String> names(Template template) {
    return template.variables().stream().map(Segment::name).toList();
  }

  /** Returns a template's segments without the empty one that stands for a trailing slash. */
  public static List<Segment> segments(Template template) {
    List<Segment> all = template.segments();
    return template.text().endsWith("/") ? all.subList(0, all.size() - 1) : all;
  }
}
