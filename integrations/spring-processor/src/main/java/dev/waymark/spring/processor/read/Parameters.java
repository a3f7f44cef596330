package dev.waymark.spring.processor.read;

import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.spring.processor.read.Hierarchy.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What Spring makes of a parameter's annotations. */
final class Parameters {
  /** The annotations that do not say where a value comes from. Any other may name a resolver. */
  private static final Pattern INERT =
      Pattern.compile(
          "(java\\.lang|(javax|jakarta)\\.(validation|annotation)|org\\.hibernate\\.validator|io\\.swagger|org\\.springdoc|springfox|org\\.jspecify|org\\.checkerframework|com\\.fasterxml"
              + "|org\\.springframework\\.(validation|format|lang|data\\.repository\\.query))\\..*|.*\\.(Nullable|NonNull|Nonnull|NotNull|Qualifier|ModelAttribute|PageableDefault|SortDefaults?)");

  private Parameters() {}

  /** Whether Spring would bind it to the query, for lack of another source. */
  static boolean isUnclaimed(Parameter parameter) {
    return parameter.places().stream()
        .flatMap(place -> place.getAnnotationMirrors().stream())
        .filter(Merged::isSeenAtRunTime)
        .filter(mirror -> !INERT.matcher(Mirror.nameOf(mirror)).matches())
        .map(mirror -> List.of(mirror.getAnnotationType().asElement()))
        .allMatch(
            type ->
                Merged.has(type, "jakarta.validation.Constraint")
                    || Merged.has(type, "javax.validation.Constraint"));
  }

  /** Returns the name that an annotation gives, or else the parameter's own. */
  static String key(Parameter parameter, Optional<Merged> annotation, ValueReader values) {
    String given =
        annotation.map(found -> values.settings().resolve(found.text("name"))).orElse("");
    if (given.isEmpty() && !hasName(parameter, values.scope())) {
      throw new UnlinkableException(
          "its class file has no names of parameters",
          "Compile it with -parameters, or name each in its annotation");
    }
    return given.isEmpty() ? parameter.name() : given;
  }

  static boolean hasName(Parameter parameter, Scope scope) {
    return scope.isSource(parameter.places().get(0)) || !parameter.name().matches("arg\\d+");
  }

  static boolean isOptional(Parameter parameter, Optional<Merged> annotation) {
    return annotation.filter(found -> found.text("required").equals("true")).isEmpty()
        || Scope.is(parameter.type(), Optional.class)
        || Variable.isNullable(parameter.places());
  }
}
