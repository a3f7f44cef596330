package dev.waymark.contract.internal.model;

import static java.util.stream.Collectors.joining;

import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.internal.MappingPattern.Part;
import java.util.List;

/**
 * What a Spring mapping says beside its path and method.
 *
 * @param conditions its params, headers and media types, as one text; empty if it has none
 * @param anyMethod whether it names no method, and so yields to a mapping that does
 */
public record SpringMapping(String conditions, boolean anyMethod) {
  /** Returns a path in the segments that a comparison knows, which have one variable at most. */
  public static Template template(MappingPattern pattern) {
    return new Template(
        pattern.text(), pattern.segments().stream().map(SpringMapping::segment).toList());
  }

  private static Segment segment(List<Part> parts) {
    List<Part> variables = MappingPattern.variablesOf(parts);
    if (variables.isEmpty()) {
      return new Segment(Segment.Kind.LITERAL, text(parts), "", "", "");
    }
    Part first = variables.get(0);
    int start = parts.indexOf(first);
    int end = parts.indexOf(variables.get(variables.size() - 1)) + 1;
    String regex =
        variables.size() == 1
            ? first.regex()
            : parts.subList(start, end).stream()
                .map(
                    part ->
                        part.kind() == MappingPattern.Kind.LITERAL
                            ? MappingPattern.regex(List.of(part))
                            : "(?:" + (part.regex().isEmpty() ? ".+" : part.regex()) + ")")
                .collect(joining());
    Segment.Kind kind = regex.isEmpty() ? Segment.Kind.PLAIN : Segment.Kind.CONSTRAINED;
    if (first.kind() == MappingPattern.Kind.REST) {
      kind = Segment.Kind.REST;
    } else if (end - start < parts.size()) {
      kind = Segment.Kind.MIXED;
    }
    return new Segment(
        kind,
        text(parts.subList(0, start)),
        variables.stream().map(Part::text).collect(joining("+")),
        regex,
        text(parts.subList(end, parts.size())));
  }

  private static String text(List<Part> literals) {
    return literals.stream().map(Part::text).collect(joining());
  }
}
