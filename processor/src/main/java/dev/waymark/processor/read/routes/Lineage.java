package dev.waymark.processor.read.routes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.waymark.annotation.Route;
import dev.waymark.processor.read.compiler.Fact;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** A class with all that it extends and implements, each type after its own supertypes. */
final class Lineage {
  private static final Fact<TypeElement, Lineage> LINEAGE = new Fact<>();

  private final Scope scope;
  private final TypeElement type;
  private final List<TypeElement> types;
  private final List<TypeElement> routeTypes;
  private final Map<String, List<ExecutableElement>> methods = new HashMap<>();

  private Lineage(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
    this.types =
        scope.hierarchy(type.asType()).stream().map(t -> (TypeElement) t.asElement()).toList();
    for (TypeElement each : types) {
      for (ExecutableElement method : ElementFilter.methodsIn(each.getEnclosedElements())) {
        methods
            .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
            .add(method);
      }
    }
    this.routeTypes =
        types.stream().filter(each -> !RouteReader.handlersOf(each).isEmpty()).toList();
  }

  static Lineage of(Scope scope, TypeElement type) {
    return scope.once(LINEAGE, type, () -> new Lineage(scope, type));
  }

  List<TypeElement> types() {
    return types;
  }

  /** Returns the types that declare routes. */
  List<TypeElement> routeTypes() {
    return routeTypes;
  }

  /**
   * Returns the types whose annotations hold for the routes of one. That is all of them, but for
   * the interfaces that come only with another interface's routes.
   */
  List<TypeElement> around(TypeElement declaring) {

    Set<TypeElement> around = new HashSet<>();
    for (TypeElement each : Lists.reverse(types)) {
      if (isOnTheLineOf(declaring, each)
          || (routeTypes.stream().noneMatch(routes -> extendsType(each, routes))
              && around.stream().anyMatch(sub -> namesInterface(sub, each)))) {
        around.add(each);
      }
    }
    // A marker is farther away than the routes' own interface, wherever it is listed.
    return types.stream()
        .filter(around::contains)
        .sorted(Comparator.comparing(each -> isOnTheLineOf(declaring, each)))
        .toList();
  }

  private boolean isOnTheLineOf(TypeElement declaring, TypeElement each) {
    return !each.getKind().isInterface()
        || extendsType(each, declaring)
        || extendsType(declaring, each);
  }

  private boolean namesInterface(TypeElement sub, TypeElement parent) {
    return sub.getInterfaces().stream().map(scope.types()::asElement).anyMatch(parent::equals);
  }

  private boolean extendsType(TypeElement sub, TypeElement parent) {
    return sub.equals(parent)
        || scope
            .types()
            .isSubtype(scope.types().erasure(sub.asType()), scope.types().erasure(parent.asType()));
  }

  /** Returns the type that declares a method, and its subtypes. */
  List<TypeElement> having(ExecutableElement method) {
    TypeElement declaring = (TypeElement) requireNonNull(method.getEnclosingElement());
    return types.stream().filter(each -> extendsType(each, declaring)).toList();
  }

  /** Whether a method has a {@code @Route}, or overrides or is overridden by one that has. */
  boolean isHandler(ExecutableElement method) {
    for (ExecutableElement version : versionsOf(method)) {
      if (Mirror.isOn(version, Route.class)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a method with those that it overrides and those that override it. */
  List<ExecutableElement> versionsOf(ExecutableElement method) {
    List<ExecutableElement> versions = new ArrayList<>();
    for (ExecutableElement other :
        methods.getOrDefault(method.getSimpleName().toString(), List.of())) {
      if (other.equals(method)
          || scope.elements().overrides(other, method, type)
          || scope.elements().overrides(method, other, type)) {
        versions.add(other);
      }
    }
    return versions;
  }
}
