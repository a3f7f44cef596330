package dev.waymark.spring.processor.model;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.model.TypeModel;
import dev.waymark.spring.internal.MappingPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A Spring controller.
 *
 * @param refusedInPaths the characters for which the server refuses a path
 */
public record ControllerModel(TypeModel type, List<Handler> handlers, String refusedInPaths) {
  /** Returns the paths of other handlers that would get some links to a path of this one. */
  public List<MappingPattern> rivals(Handler handler, MappingPattern own) {
    if (own.variables().isEmpty()) {
      return List.of();
    }
    List<MappingPattern> rivals = new ArrayList<>();
    for (Handler other : handlers) {
      if (!other.equals(handler) && other.mapping().takesAllOf(handler.mapping())) {
        int limit = other.mapping().tiesWith(handler.mapping()) ? 0 : -1;
        other.patterns().stream()
            .filter(rival -> rival.comparePrecedence(own) <= limit && mayShare(handler, own, rival))
            .forEach(rivals::add);
      }
    }
    return rivals;
  }

  private static boolean mayShare(Handler handler, MappingPattern own, MappingPattern rival) {
    if ((!own.isOpen() && own.fixedSize() < rival.fixedSize())
        || (!rival.isOpen() && rival.fixedSize() < own.fixedSize())) {
      return false;
    }
    for (int i = 0; i < Math.min(own.fixedSize(), rival.fixedSize()); i++) {
      List<MappingPattern.Part> ours = own.segments().get(i);
      Optional<String> theirs = literal(rival.segments().get(i));
      if (literal(ours).isPresent() && rival.read(i, literal(ours).get()).isEmpty()) {
        return false;
      }
      if (theirs.isPresent()
          && (own.read(i, theirs.get()).isEmpty()
              || (ours.size() == 1
                  && handler
                      .variable(ours.get(0).text())
                      .filter(variable -> !variable.value().mayWrite(theirs.get()))
                      .isPresent()))) {
        return false;
      }
    }
    return true;
  }

  private static Optional<String> literal(List<MappingPattern.Part> segment) {
    return MappingPattern.variablesOf(segment).isEmpty()
        ? Optional.of(segment.stream().map(MappingPattern.Part::text).collect(joining()))
        : Optional.empty();
  }
}
