package dev.waymark.processor.read.routes;

import static java.util.Objects.requireNonNull;

import dev.waymark.annotation.Route;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Says which type owns each route that a class has or inherits. The owner gets the link builder and
 * the endpoint. It is the type that declares the route, until a subtype takes the route over: the
 * subtypes of a generic type do, since only they know its type arguments, and so does a type with
 * {@code @Route(inherited = true)}.
 */
final class Inheritance {
  /**
   * A route method.
   *
   * @param takers the subtypes that took it over, the last one first; each adds its prefix
   */
  record Handler(ExecutableElement method, List<TypeElement> takers) {
    TypeElement declaring() {
      return (TypeElement) requireNonNull(method.getEnclosingElement());
    }

    TypeElement owner() {
      return takers.isEmpty() ? declaring() : takers.get(0);
    }

    Handler takenBy(TypeElement type) {
      return new Handler(method, Stream.concat(Stream.of(type), takers.stream()).toList());
    }
  }

  private Inheritance() {}

  /** Returns the types that own the routes of a class, supertypes first. */
  static List<TypeElement> owners(Scope scope, TypeElement type) {
    return handlers(scope, type).stream().map(Handler::owner).distinct().toList();
  }

  /** Returns all routes of a class, the inherited ones first. */
  static List<Handler> handlers(Scope scope, TypeElement type) {
    List<Handler> inherited = inherited(scope, type);
    List<ExecutableElement> own = RouteReader.handlersOf(type);
    boolean takesAll =
        Mirror.find(type, Route.class).filter(route -> route.flag("inherited")).isPresent();
    List<Handler> handlers = new ArrayList<>();
    for (Handler handler : inherited) {
      if (!takesAll && !isGeneric(handler.owner())) {
        handlers.add(handler);
      } else if (own.stream()
          .noneMatch(method -> scope.elements().overrides(method, handler.method, type))) {
        handlers.add(handler.takenBy(type));
      }
    }
    own.forEach(method -> handlers.add(new Handler(method, List.of())));
    return handlers;
  }

  /** Returns the routes of a class's supertypes. One may come by two ways, and then counts once. */
  static List<Handler> inherited(Scope scope, TypeElement type) {
    Set<Handler> all = new LinkedHashSet<>();
    List<TypeElement> parents = new ArrayList<>();
    for (TypeMirror parent : Scope.parentsOf(type)) {
      Scope.requireResolved(parent, Origin.of(type));
      Scope.elementOf(parent)
          .filter(element -> !Composition.isLeaf(element))
          .ifPresent(parents::add);
    }
    parents.forEach(parent -> all.addAll(handlers(scope, parent)));
    if (parents.size() < 2) {
      return List.copyOf(all);
    }
    List<Handler> kept = new ArrayList<>();
    for (Handler handler : all) {
      if (kept.stream().noneMatch(other -> standsFor(scope, other, handler))) {
        kept.removeIf(other -> standsFor(scope, handler, other));
        kept.add(handler);
      }
    }
    return kept;
  }

  /** Whether the first is the second, taken over as far or farther. */
  private static boolean standsFor(Scope scope, Handler first, Handler second) {
    boolean sameRoute =
        first.method.equals(second.method)
            || (isGeneric(second.owner())
                && scope.elements().overrides(first.method, second.method, first.declaring()));
    return sameRoute
        && (first.takers.contains(second.owner())
            || second.takers.isEmpty()
            || (isGeneric(second.owner()) && !isGeneric(first.owner())));
  }

  static boolean isGeneric(TypeElement type) {
    return !type.getTypeParameters().isEmpty();
  }
}
