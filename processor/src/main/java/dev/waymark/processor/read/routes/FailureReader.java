package dev.waymark.processor.read.routes;

import static java.util.stream.Collectors.joining;

import dev.waymark.annotation.Status;
import dev.waymark.processor.model.FailureModel;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads the exceptions that have a {@code @Status}, from the {@code throws} of methods. */
public final class FailureReader {
  private FailureReader() {}

  /** Returns those that some methods declare, and the subclasses of sealed ones. */
  static List<FailureModel> read(Scope scope, List<ExecutableElement> methods) {
    Map<String, FailureModel> found = new LinkedHashMap<>();
    for (ExecutableElement method : methods) {
      for (TypeMirror thrown : method.getThrownTypes()) {
        Scope.requireResolved(thrown, Origin.of(method));
        Scope.elementOf(thrown).ifPresent(type -> collect(scope, type, found));
      }
    }
    return List.copyOf(found.values());
  }

  private static void collect(Scope scope, TypeElement type, Map<String, FailureModel> found) {
    List<TypeElement> cases = Scope.permittedBy(type);
    if (cases.isEmpty() || !type.getModifiers().contains(Modifier.ABSTRACT)) {
      String name = scope.elements().getBinaryName(type).toString();
      String doc = Objects.toString(scope.elements().getDocComment(type), "");
      statusOf(type)
          .filter(FailureReader::isValid)
          .ifPresent(
              status ->
                  found.putIfAbsent(
                      name, new FailureModel(name, type.getSimpleName().toString(), status, doc)));
    }
    cases.forEach(subclass -> collect(scope, subclass, found));
  }

  /** A subclass has the status of the nearest class that declares one. */
  private static Optional<Integer> statusOf(TypeElement type) {
    return Mirror.find(type, Status.class)
        .map(status -> status.get("value", Integer.class).value())
        .or(() -> Scope.elementOf(type.getSuperclass()).flatMap(FailureReader::statusOf));
  }

  static boolean isValid(int status) {
    return status >= 400 && status <= 599;
  }

  /**
   * Warns of an exception whose status no router knows.
   *
   * @param apps the applications of this compilation
   * @param declared the binary names of the exceptions that they know
   */
  public static void checkDeclared(
      Scope scope, TypeElement type, List<TypeElement> apps, Set<String> declared) {
    boolean passedOn = !type.getModifiers().contains(Modifier.FINAL);
    if (scope.asSupertype(type.asType(), Throwable.class).isPresent()
        && declared.stream()
            .noneMatch(
                name ->
                    name.contentEquals(scope.elements().getBinaryName(type))
                        || (passedOn && isSubclass(scope, name, type)))) {
      String names = apps.stream().map(TypeElement::getSimpleName).collect(joining(" or "));
      Mirror.find(type, Status.class)
          .ifPresent(
              status ->
                  scope
                      .problems()
                      .warn(
                          status.origin(),
                          WarningCode.UNDECLARED_EXCEPTION,
                          type.getSimpleName(),
                          names));
    }
  }

  private static boolean isSubclass(Scope scope, String binaryName, TypeElement parent) {
    TypeElement type = scope.elements().getTypeElement(binaryName.replace('$', '.'));
    return type != null && scope.types().isSubtype(type.asType(), parent.asType());
  }
}
