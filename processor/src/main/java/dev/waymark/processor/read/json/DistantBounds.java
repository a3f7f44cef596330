package dev.waymark.processor.read.json;

import dev.waymark.annotation.QueryState;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the unenforced bounds that only a body shows: those in the class of another compilation,
 * which may have had no processor, and those that a builder inherits.
 */
public final class DistantBounds {
  /** A bound, the class and member that have it, and why it does not hold. */
  public record Lost(String bound, String place, String reason) {}

  private final Scope scope;
  private final TypeElement type;
  private final JsonBounds bounds;

  private DistantBounds(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
    this.bounds = new JsonBounds(scope, type);
  }

  /** Returns the first such bound of a class in a body. */
  public static Optional<Lost> in(Scope scope, TypeElement type) {
    if (Mirror.isOn(type, QueryState.class)) {
      return Optional.empty();
    }
    DistantBounds distant = new DistantBounds(scope, type);
    return distant.inClass().or(distant::inSuperclasses).or(distant::inBuilder);
  }

  private Optional<Lost> inClass() {
    if (scope.isSource(type)) {
      return Optional.empty();
    }
    return first(type, bounds.variables(), bounds::whyLost)
        .or(
            () ->
                first(
                    type,
                    parameters(type, ElementKind.METHOD).filter(JsonCreators::takesJson),
                    (parameter, bound) ->
                        parameter.getEnclosingElement() instanceof ExecutableElement method
                                && JsonCreators.isCreator(method)
                            ? bounds.whyLost(parameter, bound)
                            : Optional.of(JsonBounds.ON_A_METHOD)));
  }

  private Optional<Lost> inSuperclasses() {
    return Repeats.withSuperclasses(type)
        .skip(1)
        .filter(parent -> !scope.isSource(parent))
        .flatMap(
            parent ->
                first(
                    parent,
                    parameters(parent, ElementKind.CONSTRUCTOR),
                    (parameter, bound) ->
                        Optional.of(JsonCreators.FOR_A_SUBCLASS + JsonCreators.ON_THE_FIELD))
                    .stream())
        .findFirst();
  }

  private Optional<Lost> inBuilder() {
    return JsonCreators.builderClassesOf(type)
        .filter(each -> !scope.isSource(each) || !new JsonCreators(scope, each).isBuilder())
        .flatMap(
            each ->
                first(
                    each,
                    Stream.concat(
                        ElementFilter.fieldsIn(each.getEnclosedElements()).stream(),
                        parameters(each, ElementKind.METHOD)),
                    (variable, bound) -> Optional.of(JsonBounds.IN_A_BUILDER))
                    .stream())
        .findFirst();
  }

  private static Stream<VariableElement> parameters(TypeElement owner, ElementKind kind) {
    return owner.getEnclosedElements().stream()
        .filter(member -> member.getKind() == kind)
        .<VariableElement>flatMap(member -> ((ExecutableElement) member).getParameters().stream());
  }

  private Optional<Lost> first(
      TypeElement owner,
      Stream<VariableElement> variables,
      BiFunction<VariableElement, Mirror, Optional<String>> fault) {
    for (VariableElement variable : variables.toList()) {
      for (Mirror bound : bounds.boundsOf(variable)) {
        Optional<String> reason = fault.apply(variable, bound);
        if (reason.isPresent()) {
          return Optional.of(new Lost(bound.simpleName(), placeOf(owner, variable), reason.get()));
        }
      }
    }
    return Optional.empty();
  }

  private static String placeOf(TypeElement owner, Element variable) {
    if (variable.getEnclosingElement() instanceof ExecutableElement method) {
      return method.getKind() == ElementKind.CONSTRUCTOR
          ? "a parameter of a constructor of " + owner.getSimpleName()
          : "a parameter of " + owner.getSimpleName() + "." + method.getSimpleName();
    }
    return owner.getSimpleName() + "." + variable.getSimpleName();
  }
}
