package dev.waymark.processor.read.compiler;

import dev.waymark.annotation.Client;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * Tells what a Kotlin class's author wrote from what the Kotlin compiler added. Kapt shows a
 * processor the class as Java sees it.
 */
public final class Kotlin {
  private Kotlin() {}

  /** Whether a method or a constructor belongs to a Kotlin class. */
  private static boolean declares(Element member) {
    return Mirror.isOn(ownerOf(member), "kotlin.Metadata");
  }

  static Element ownerOf(Element member) {
    return Objects.requireNonNull(member.getEnclosingElement());
  }

  /** Whether this is a data class's {@code copy}, which repeats the constructor's annotations. */
  public static boolean isCopy(ExecutableElement method) {
    return method.getSimpleName().contentEquals("copy")
        && declares(method)
        && KotlinMetadata.of(method).filter(KotlinMetadata::isData).isPresent();
  }

  /** Whether a Kotlin class has this constructor beside its primary one, as defaults give it. */
  public static boolean isSecondary(ExecutableElement constructor) {
    return declares(constructor)
        && KotlinMetadata.of(constructor).filter(type -> type.isSecondary(constructor)).isPresent();
  }

  /** Whether a parameter has a default argument, which no call from Java can use. */
  public static boolean hasDefaultArgument(Element parameter) {
    return parameter.getKind() == ElementKind.PARAMETER
        && parameter.getEnclosingElement() instanceof ExecutableElement method
        && declares(method)
        && KotlinMetadata.of(method)
            .filter(type -> type.hasDefault(method, method.getParameters().indexOf(parameter)))
            .isPresent();
  }

  /**
   * Returns the type of a parameter as it was written. Java sees Kotlin's {@code List<Kind>} as
   * {@code List<? extends Kind>}, and can pass it the former. A client has to override the method
   * with the very type that Java sees, so that type stays.
   */
  static TypeMirror writtenType(Scope scope, ExecutableElement method, VariableElement parameter) {
    TypeMirror type = parameter.asType();
    List<? extends TypeMirror> arguments = Scope.arguments(type);
    if (arguments.isEmpty() || !declares(method) || Mirror.isOn(ownerOf(method), Client.class)) {
      return type;
    }
    TypeElement container = Scope.elementOf(type).orElseThrow();
    return scope
        .types()
        .getDeclaredType(
            container, arguments.stream().map(Kotlin::bound).toArray(TypeMirror[]::new));
  }

  private static TypeMirror bound(TypeMirror argument) {
    return argument.getKind() == TypeKind.WILDCARD
        ? Objects.requireNonNullElse(((WildcardType) argument).getExtendsBound(), argument)
        : argument;
  }
}
