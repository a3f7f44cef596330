package dev.waymark.processor.read.routes;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Credentials;
import dev.waymark.annotation.NoCors;
import dev.waymark.annotation.Provides;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Requires;
import dev.waymark.annotation.Use;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds guard annotations through the annotations that users compose of them, to any depth, as in
 * {@code @Use(SignIn.class) @interface SignedIn {}}.
 */
public final class Composition {
  /** The annotations that say the same on a composed annotation as they would in its place. */
  static final List<Class<? extends Annotation>> COMPOSABLE =
      List.of(Use.class, Cors.class, NoCors.class, Requires.class, Provides.class, Public.class);

  /** Those, and the one other that a router repeats to guard its routes. */
  private static final Set<String> NAMES =
      Stream.concat(COMPOSABLE.stream(), Stream.of(Credentials.class))
          .map(Class::getName)
          .collect(toSet());

  /**
   * An annotation that holds for an element.
   *
   * @param through the composed annotations that lead to it, the outermost first
   */
  record Found(Mirror annotation, List<Mirror> through) {
    /** Returns the annotation that stands on the element itself. */
    Mirror written() {
      return through.isEmpty() ? annotation : through.get(0);
    }
  }

  private Composition() {}

  /** Returns each annotation of a type that holds for an element, in the order they are written. */
  static List<Found> find(Scope scope, Element element, Class<? extends Annotation> type) {
    List<Found> found = new ArrayList<>();
    collect(scope, element, type.getName(), List.of(), found);
    return found;
  }

  private static void collect(
      Scope scope, Element element, String name, List<Mirror> through, List<Found> found) {
    for (Mirror annotation : WrittenOrder.restore(scope, element, on(element))) {
      if (annotation.name().equals(name)) {
        found.add(new Found(annotation, through));
      } else if (!isLeaf(annotation.type())
          && through.stream().noneMatch(outer -> outer.name().equals(annotation.name()))) {
        collect(
            scope,
            annotation.type(),
            name,
            Stream.concat(through.stream(), Stream.of(annotation)).toList(),
            found);
      }
    }
  }

  /** Returns the annotations on an element that are guard annotations, or are composed of them. */
  static List<Mirror> on(Element element) {
    List<Mirror> guards = Mirror.all(element);
    guards.removeIf(annotation -> !isGuard(annotation.type()));
    return guards;
  }

  /** Whether an annotation type is a guard annotation, or is composed of one. */
  public static boolean isGuard(TypeElement type) {
    return isGuard(type, new HashSet<>());
  }

  private static boolean isGuard(TypeElement type, Set<TypeElement> seen) {
    if (isLeaf(type)) {
      return NAMES.contains(type.getQualifiedName().toString());
    }
    return seen.add(type) && Mirror.all(type).stream().anyMatch(meta -> isGuard(meta.type(), seen));
  }

  /** Whether it is Waymark's own or the platform's, and so cannot be composed of anything. */
  public static boolean isLeaf(TypeElement type) {
    String name = type.getQualifiedName().toString();
    return name.startsWith("dev.waymark.annotation.")
        || name.startsWith("java.")
        || name.startsWith("javax.")
        || name.startsWith("jakarta.")
        || name.startsWith("kotlin.");
  }

  /** Returns a type and its methods, which is where guard annotations take effect. */
  public static Stream<Element> places(TypeElement type) {
    List<Element> places = new ArrayList<>(List.of(type));
    places.addAll(ElementFilter.methodsIn(type.getEnclosedElements()));
    return places.stream();
  }

  /** Names one of those places, alike in source and in a class file. */
  static String nameOf(Scope scope, Element place) {
    return place instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(parameter -> Scope.show(scope.types().erasure(parameter.asType())))
            .collect(joining(",", method.getSimpleName() + "[", "]"))
        : "<type>";
  }
}
