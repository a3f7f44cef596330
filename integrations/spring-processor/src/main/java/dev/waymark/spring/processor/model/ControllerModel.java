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

  /** A path of another handler, which gets a link only if the query meets its {@code params}. */
  public record Sibling(MappingPattern path, List<String> params) {}

  /** Returns the handlers that would get some links to this one, depending on their query. */
  public List<Sibling> siblings(Handler handler) {
    Mapping own = handler.mapping();
    List<Sibling> siblings = new ArrayList<>();
    for (Handler other : handlers) {
      Mapping theirs = other.mapping();
      // The fields of a form may add the key that its action lacks.
      boolean unknown =
          handler.form() && theirs.params().stream().anyMatch(one -> one.contains("!"));
      if (theirs.takesAllButTheQueryOf(own) && !theirs.takesAllOf(own) && !unknown) {
        int limit = theirs.rivalsByParams(own) ? 0 : -1;
        for (MappingPattern path : other.patterns()) {
          List<MappingPattern> shared =
              handler.linked().stream().filter(one -> mayShare(handler, one, path)).toList();
          if (!shared.isEmpty()
              && shared.stream().allMatch(one -> path.comparePrecedence(one) <= limit)) {
            siblings.add(new Sibling(path, theirs.params()));
          }
        }
      }
    }
    return siblings;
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
