package dev.waymark.processor.read.compiler;

import dev.waymark.processor.model.Origin;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Lombok adds constructors and accessors to a class in place, in the first rounds, before or after
 * this processor has its turn. It then forces another round, in which they are all there.
 */
public final class Lombok {
  private static final Set<String> ADDING_MEMBERS =
      Set.of(
          "lombok.Value",
          "lombok.Data",
          "lombok.Getter",
          "lombok.Builder",
          "lombok.AllArgsConstructor",
          "lombok.RequiredArgsConstructor",
          "lombok.NoArgsConstructor");

  private Lombok() {}

  /** Puts off reading a class that Lombok may not have finished. */
  public static void await(Scope scope, TypeElement type) {
    if (scope.firstRound()
        && scope.isSource(type)
        && type.getAnnotationMirrors().stream()
            .map(Mirror::nameOf)
            .anyMatch(ADDING_MEMBERS::contains)) {
      throw new UnresolvedException(Origin.of(type), "what Lombok adds to " + type.getSimpleName());
    }
  }
}
