package dev.waymark.processor.read.json;

import dev.waymark.processor.read.compiler.Scope;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Tells how Jackson makes the objects of a class. */
public final class JsonCreators {
  private JsonCreators() {}

  public static boolean isCreator(Element member) {
    return has(member, "JsonCreator") && !mode(member).equals("DISABLED");
  }

  /** Whether it is a parameter of a creator or a setter, to which Jackson passes a JSON value. */
  public static boolean takesJson(Element member) {
    return member.getEnclosingElement() instanceof ExecutableElement method
        && !has(member, "JacksonInject")
        && (isCreator(method)
            || has(member, "JsonProperty")
            || (method.getParameters().size() == 1
                && method.getSimpleName().toString().matches("set\\p{Lu}.*")));
  }

  /** Returns the classes that annotations tell Jackson to make in the place of a declared one. */
  public static Stream<TypeMirror> substitutesOn(Element element) {
    JacksonAnnotations own = new JacksonAnnotations(List.of(element));
    return Stream.concat(
            own.values("JsonSubTypes", "value").stream()
                .filter(AnnotationMirror.class::isInstance)
                .flatMap(
                    each -> JacksonAnnotations.values((AnnotationMirror) each, "value").stream()),
            Stream.of("as", "contentAs", "keyAs")
                .flatMap(way -> own.values("JsonDeserialize", way).stream()))
        .filter(TypeMirror.class::isInstance)
        .map(TypeMirror.class::cast);
  }

  /** Returns the builder of a class, and the superclasses that only the builder has. */
  public static Stream<TypeElement> builderClassesOf(TypeElement type) {
    return builderOf(type).stream()
        .flatMap(Repeats::withSuperclasses)
        .filter(each -> Repeats.withSuperclasses(type).noneMatch(each::equals));
  }

  private static Optional<TypeElement> builderOf(TypeElement type) {
    return new JacksonAnnotations(List.of(type))
        .values("JsonDeserialize", "builder").stream()
            .filter(TypeMirror.class::isInstance)
            .flatMap(builder -> Scope.elementOf((TypeMirror) builder).stream())
            .findFirst();
  }

  static boolean isBuilder(Scope scope, TypeElement type) {
    return scope
        .sourceTypes()
        .flatMap(BodyTypes::withNested)
        .anyMatch(each -> builderOf(each).equals(Optional.of(type)));
  }

  private static String mode(Element creator) {
    return new JacksonAnnotations(List.of(creator)).text("JsonCreator", "mode");
  }

  private static boolean has(Element element, String annotation) {
    return new JacksonAnnotations(List.of(element)).has(annotation);
  }
}
