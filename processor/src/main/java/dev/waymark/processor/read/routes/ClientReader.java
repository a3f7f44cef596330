package dev.waymark.processor.read.routes;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Route;
import dev.waymark.processor.model.ClientModel;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * Reads a {@code @Client} type. In an interface, it finds the methods that a client could not
 * implement.
 */
public final class ClientReader {
  private final Scope scope;
  private final TypeElement type;
  private final Origin origin;

  private ClientReader(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
    this.origin = Mirror.find(type, Client.class).orElseThrow().origin();
  }

  public static Optional<ClientModel> read(Scope scope, TypeElement type) {
    return new ClientReader(scope, type).read();
  }

  private Optional<ClientModel> read() {
    boolean implemented = type.getKind() == ElementKind.INTERFACE;
    if (implemented && type.getModifiers().contains(Modifier.SEALED)) {
      return invalid(origin, "it is sealed", "Remove that modifier");
    }
    Access access = Access.beside(scope, type);
    if (!access.checkPlain(type, Origin.of(type))) {
      return Optional.empty();
    }
    Lineage lineage = Lineage.of(scope, type);
    if (lineage.routeTypes().isEmpty()) {
      return scope.fail(origin, ErrorCode.NO_ROUTES, type.getSimpleName(), "remove @Client");
    }
    int before = scope.problems().count();
    List<RouteClass> declarations = new ArrayList<>();
    for (TypeElement declaring : Inheritance.owners(scope, type)) {
      if (access.checkNameable(declaring.asType(), origin)) {
        RouteReader.read(scope, declaring, origin)
            .ifPresent(read -> declarations.add(read.model()));
      }
    }
    Set<String> signatures = new HashSet<>();
    List<String> memberTypes = new ArrayList<>();
    for (TypeElement each : implemented ? lineage.types() : List.<TypeElement>of()) {
      ElementFilter.typesIn(each.getEnclosedElements())
          .forEach(member -> memberTypes.add(member.getSimpleName().toString()));
      for (ExecutableElement method : ElementFilter.methodsIn(each.getEnclosedElements())) {
        signatures.add(signature(method));
        if (each.getKind().isInterface()) {
          checkMethod(method, lineage, access);
        }
      }
    }
    if (scope.problems().count() > before) {
      return Optional.empty();
    }
    return Optional.of(
        new ClientModel(
            new TypeModel(ClassName.get(type), Access.isPublic(type), "", origin),
            implemented,
            List.copyOf(declarations),
            Set.copyOf(signatures),
            List.copyOf(memberTypes)));
  }

  /** Reports a missing library. It comes last, since adding it would mend no other error. */
  public static void checkLibrary(Scope scope, ClientModel client) {
    if (scope.problems().count() == 0
        && scope.elements().getTypeElement(ClientModel.LIBRARY + ".ClientConfig") == null) {
      scope
          .problems()
          .add(
              client.type().origin(),
              ErrorCode.INVALID_CLIENT,
              client.type().name().simpleName(),
              "the library is missing",
              "Add the dependency dev.waymark:waymark-client, and in a module require "
                  + ClientModel.LIBRARY);
    }
  }

  private String signature(ExecutableElement method) {
    return ClientModel.signature(
        method.getSimpleName().toString(),
        filledIn(method).getParameterTypes().stream()
            .map(
                parameter -> {
                  Scope.requireResolved(parameter, Origin.of(method));
                  return TypeName.get(scope.types().erasure(parameter));
                }));
  }

  /** Returns a method's types, with the type arguments that the interface gives its supertypes. */
  private ExecutableType filledIn(ExecutableElement method) {
    boolean generic =
        Inheritance.isGeneric((TypeElement) requireNonNull(method.getEnclosingElement()));
    return (ExecutableType)
        (generic
            ? scope.types().asMemberOf((DeclaredType) type.asType(), method)
            : method.asType());
  }

  private void checkMethod(ExecutableElement method, Lineage lineage, Access access) {
    String name = method.getSimpleName().toString();
    Origin at = Origin.of(method);
    List<ExecutableElement> versions = lineage.versionsOf(method);
    List<ExecutableElement> handlers =
        versions.stream().filter(version -> Mirror.isOn(version, Route.class)).toList();
    if (Set.of("async()", "raw()").contains(signature(method))) {
      invalid(at, "the client has a method " + name + "() of its own", "Rename this one");
    } else if (handlers.isEmpty()) {
      if (versions.stream().noneMatch(version -> implementsIt(version, method))) {
        invalid(at, name + " has no @Route", "Give it one, or make it a default method");
      }
    } else if (!handlers.get(0).equals(method)) {
      if (handlers.contains(method) || isNarrower(method, handlers.get(0))) {
        invalid(at, name + " changes a route that it overrides", "Declare it only once");
      }
    } else if (!scope.packageOf(method).equals(access.packageName())) {
      access.checkNameable(method.getReturnType(), at);
      method.getParameters().forEach(parameter -> access.checkNameable(parameter.asType(), at));
    }
  }

  /** Whether a class inherits this body for the method. All do those of {@code Object}. */
  private boolean implementsIt(ExecutableElement version, ExecutableElement method) {
    return !version.getModifiers().contains(Modifier.ABSTRACT)
        && (version.equals(method)
            || scope.elements().overrides(version, method, type)
            || (!version.isDefault() && version.getModifiers().contains(Modifier.PUBLIC)));
  }

  private boolean isNarrower(ExecutableElement method, ExecutableElement handler) {
    return method.getReturnType().getKind() != TypeKind.VOID
        && !scope
            .types()
            .isAssignable(
                filledIn(handler).getReturnType(),
                scope.types().erasure(filledIn(method).getReturnType()));
  }

  private <T> Optional<T> invalid(Origin at, String reason, String fix) {
    return scope.fail(at, ErrorCode.INVALID_CLIENT, type.getSimpleName(), reason, fix);
  }
}
