package dev.waymark.processor.read.json;

import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Warns of Jackson 2's annotations and nodes in the JSON of an application. Jackson 3 shares only
 * {@code com.fasterxml.jackson.annotation} with it, and passes over the rest.
 */
final class OlderJackson {
  private static final String OLD = "com.fasterxml.jackson.";

  private final Scope scope;
  private final Set<TypeElement> checked = new HashSet<>();

  OlderJackson(Scope scope) {
    this.scope = scope;
  }

  static boolean owns(String name) {
    return name.startsWith(OLD) && !name.startsWith(OLD + "annotation.");
  }

  /** Checks the type of a body or a result. */
  void check(TypeMirror type, Element declaration) {
    namesIn(type).forEach(name -> warn(declaration, name, declaration.getSimpleName()));
  }

  /** Checks a class of the application's, and its members. */
  void check(TypeElement type) {
    if (owns(type.getQualifiedName().toString()) || !checked.add(type)) {
      return;
    }
    Stream.concat(
            annotationsOn(type, new HashSet<>()),
            Scope.parentsOf(type).stream().map(Scope::nameOf).filter(OlderJackson::owns))
        .forEach(name -> warn(type, name, type.getSimpleName()));
    // A record's annotation stands on its field, accessor and parameter, and is reported once.
    Set<String> reported = new HashSet<>();
    for (Element member : members(type)) {
      boolean holdsValue =
          member.getKind() == ElementKind.FIELD
              && !member.getModifiers().contains(Modifier.STATIC)
              && !member.getModifiers().contains(Modifier.TRANSIENT)
              && !new JacksonAnnotations(List.of(member)).has("JsonIgnore");
      Stream.concat(
              annotationsOn(member, new HashSet<>()),
              holdsValue ? namesIn(member.asType()) : Stream.empty())
          .filter(name -> reported.add(member.getSimpleName() + " " + name))
          .forEach(name -> warn(member, name, type.getSimpleName() + "." + member.getSimpleName()));
    }
  }

  private static List<Element> members(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(member -> member.getKind().isField() || member instanceof ExecutableElement)
        .<Element>flatMap(
            member ->
                member instanceof ExecutableElement method
                    ? Stream.concat(Stream.of(member), method.getParameters().stream())
                    : Stream.of(member))
        .toList();
  }

  private static Stream<String> namesIn(TypeMirror type) {
    return Scope.parts(type).map(Scope::nameOf).filter(OlderJackson::owns).distinct();
  }

  /** Looks into bundles too, such as an application's own {@code @Masked}. */
  private static Stream<String> annotationsOn(Element element, Set<Element> seen) {
    return element.getAnnotationMirrors().stream()
        .flatMap(
            annotation -> {
              Element type = annotation.getAnnotationType().asElement();
              if (owns(Mirror.nameOf(annotation))) {
                return Stream.of(Mirror.nameOf(annotation));
              }
              return JacksonAnnotations.isBundle(type) && seen.add(type)
                  ? annotationsOn(type, seen)
                  : Stream.empty();
            });
  }

  private void warn(Element place, String name, Object user) {
    String newer = "tools.jackson." + name.substring(OLD.length());
    scope
        .problems()
        .warn(
            Origin.of(place),
            WarningCode.OLDER_JACKSON,
            user,
            name,
            newer.substring(0, newer.lastIndexOf('.')));
  }
}
