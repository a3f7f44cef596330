package dev.waymark.spring.processor.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** A type with its supertypes and methods, in the order in which Spring searches them. */
final class Hierarchy {
  /**
   * A method as the type has it.
   *
   * @param declarations the one that runs, and then each that it overrides
   * @param type with the type's own arguments filled in
   */
  record Member(List<ExecutableElement> declarations, ExecutableType type) {
    ExecutableElement element() {
      return declarations.get(0);
    }

    String name() {
      return element().getSimpleName().toString();
    }

    List<Parameter> parameters() {
      return IntStream.range(0, element().getParameters().size())
          .mapToObj(
              i ->
                  new Parameter(
                      declarations.stream()
                          .<Element>map(method -> method.getParameters().get(i))
                          .toList(),
                      type.getParameterTypes().get(i)))
          .toList();
    }
  }

  /** A parameter, with each place where its annotations may stand. */
  record Parameter(List<Element> places, TypeMirror type) {
    String name() {
      return places.get(0).getSimpleName().toString();
    }

    Optional<Merged> annotation(String name) {
      return Merged.find(places, name);
    }
  }

  private final Scope scope;
  private final DeclaredType type;
  private final List<TypeElement> types = new ArrayList<>();
  private boolean complete = true;

  Hierarchy(Scope scope, DeclaredType type) {
    this.scope = scope;
    this.type = type;
    collect((TypeElement) type.asElement());
  }

  private void collect(TypeElement element) {
    if (types.contains(element) || element.getQualifiedName().contentEquals("java.lang.Object")) {
      return;
    }
    types.add(element);
    List<TypeMirror> parents = new ArrayList<>(element.getInterfaces());
    parents.add(element.getSuperclass());
    for (TypeMirror parent : parents) {
      await(scope, parent, element);
      complete &= parent.getKind() != TypeKind.ERROR;
      Scope.elementOf(parent).ifPresent(this::collect);
    }
  }

  /** A type that a source lacks may yet be generated. One that a class file lacks never is. */
  static void await(Scope scope, TypeMirror type, Element use) {
    if (type.getKind() == TypeKind.ERROR && scope.isSource(use)) {
      throw new NotYetException();
    }
  }

  /**
   * Whether the class path has each class in a type, with its supertypes. A library's class may
   * name one that is there only at run time, and the compiler refuses code that touches it.
   */
  static boolean isComplete(Scope scope, TypeMirror type) {
    return Scope.parts(type)
        .allMatch(
            part ->
                part.getKind() == TypeKind.DECLARED
                    ? new Hierarchy(scope, (DeclaredType) part).complete
                    : part.getKind() != TypeKind.ERROR);
  }

  /** Whether the method is public, or no class of another package stands in its way. */
  boolean inherits(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.PUBLIC)
        || types.stream()
            .takeWhile(one -> !one.equals(method.getEnclosingElement()))
            .filter(one -> one.getKind().isClass())
            .allMatch(one -> scope.packageOf(one).equals(scope.packageOf(method)));
  }

  List<TypeElement> types() {
    return types;
  }

  boolean includes(String name) {
    return types.stream().anyMatch(one -> one.getQualifiedName().contentEquals(name));
  }

  List<Member> methods() {
    Map<String, List<ExecutableElement>> bySignature = new LinkedHashMap<>();
    for (TypeElement owner : types) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        String signature =
            typeOf(method).getParameterTypes().stream()
                .map(this::erasedName)
                .collect(joining(",", method.getSimpleName() + "(", ")"));
        bySignature.computeIfAbsent(signature, key -> new ArrayList<>()).add(method);
      }
    }
    List<Member> members = new ArrayList<>();
    for (List<ExecutableElement> declarations : bySignature.values()) {
      // A superclass's method runs, although an interface's is searched first.
      declarations.stream()
          .filter(method -> !requireNonNull(method.getEnclosingElement()).getKind().isInterface())
          .findFirst()
          .ifPresent(
              method ->
                  Collections.rotate(declarations.subList(0, declarations.indexOf(method) + 1), 1));
      members.add(new Member(List.copyOf(declarations), typeOf(declarations.get(0))));
    }
    return members;
  }

  private String erasedName(TypeMirror parameter) {
    TypeMirror erased = scope.types().erasure(parameter);
    if (erased instanceof ArrayType array) {
      return erasedName(array.getComponentType()) + "[]";
    }
    return erased.getKind().isPrimitive() ? erased.getKind().name() : Scope.nameOf(erased);
  }

  ExecutableType typeOf(ExecutableElement method) {
    return (ExecutableType) scope.types().asMemberOf(type, method);
  }
}
