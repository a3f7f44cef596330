package dev.waymark.processor.read.compiler;

import com.palantir.javapoet.ClassName;
import dev.waymark.processor.model.Instance;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.report.ErrorCode;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** What the code that is generated into one package can name and call. */
public record Access(Scope scope, String packageName) {
  public static Access beside(Scope scope, Element element) {
    return new Access(scope, scope.packageOf(element));
  }

  /** Whether other packages can name the type. */
  public static boolean isPublic(TypeElement type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }

  public boolean allows(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && scope.packageOf(member).equals(packageName));
  }

  /** Reports each class in a type that cannot be named, and returns whether there is none. */
  public boolean checkNameable(TypeMirror type, Origin origin) {
    int before = scope.problems().count();
    for (TypeElement element : Scope.classesIn(type)) {
      checkVisible(element, origin);
    }
    return scope.problems().count() == before;
  }

  private void checkVisible(TypeElement type, Origin origin) {
    for (Element e = type; e instanceof TypeElement; e = e.getEnclosingElement()) {
      if (!allows(e)) {
        boolean isPrivate = e.getModifiers().contains(Modifier.PRIVATE);
        report(
            type,
            origin,
            isPrivate ? "private" : "not public",
            "Make " + e.getSimpleName() + (isPrivate ? " package-private or public" : " public"));
        return;
      }
    }
  }

  /** As {@link #checkNameable}, for a class that must also be usable by its bare name. */
  public boolean checkPlain(TypeElement type, Origin origin) {
    if (!type.getTypeParameters().isEmpty()) {
      report(
          type,
          origin,
          "generic",
          "Use a subclass that fills in its type parameters, or remove them");
      return false;
    }
    if (type.getKind() == ElementKind.CLASS
        && type.getNestingKind().isNested()
        && !type.getModifiers().contains(Modifier.STATIC)) {
      report(type, origin, "an inner class", "Make it static");
      return false;
    }
    return checkNameable(type.asType(), origin);
  }

  private void report(TypeElement type, Origin origin, String reason, String fix) {
    String where = packageName.isEmpty() ? "the default package" : packageName;
    scope
        .problems()
        .add(origin, ErrorCode.INACCESSIBLE_TYPE, where, type.getSimpleName(), reason, fix);
  }

  /** Whether the method or constructor can be called with no checked exception to handle. */
  public boolean canCall(ExecutableElement method) {
    return allows(method)
        && method.getThrownTypes().stream()
            .allMatch(
                thrown ->
                    scope.types().isSubtype(thrown, scope.typeOf(RuntimeException.class))
                        || scope.types().isSubtype(thrown, scope.typeOf(Error.class)));
  }

  public boolean canConstruct(TypeElement type) {
    Lombok.await(scope, type);
    return !type.getModifiers().contains(Modifier.ABSTRACT)
        && type.getKind() != ElementKind.ENUM
        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(constructor -> constructor.getParameters().isEmpty() && canCall(constructor));
  }

  /** Reads a class that an annotation names, and that a router needs an instance of. */
  public Optional<Instance> instance(Located<TypeMirror> named) {
    Optional<TypeElement> type = Scope.elementOf(named.value());
    if (type.isEmpty()) {
      return scope.fail(
          named.origin(), ErrorCode.UNSUPPORTED_TYPE, named.value(), "listed here", "Name a class");
    }
    return type.filter(element -> checkPlain(element, named.origin()))
        .map(element -> new Instance(ClassName.get(element), canConstruct(element)));
  }
}
