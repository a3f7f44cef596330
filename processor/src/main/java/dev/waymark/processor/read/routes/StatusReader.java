package dev.waymark.processor.read.routes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.waymark.annotation.Status;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.Outcomes;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Decides which statuses a handler's result has: by {@code @Status} on it, or on the result. */
final class StatusReader {
  private static final Set<Integer> BODILESS = Set.of(204, 205, 304);
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final Access access;
  private final Scope scope;
  private final ExecutableElement handler;

  StatusReader(Access access, ExecutableElement handler) {
    this.access = access;
    this.scope = access.scope();
    this.handler = handler;
  }

  /**
   * Returns the outcomes of a result, of which only a sealed type has more than one.
   *
   * @param type the value, within any {@code Optional} and {@code Result}
   */
  Outcomes read(ResultModel.Kind kind, TypeMirror type, boolean wrapped, boolean mayBeAbsent) {
    Optional<Located<Integer>> own = statusOn(handler);
    List<Outcomes.Case> cases = kind == ResultModel.Kind.JSON ? cases(type) : List.of();
    if (!cases.isEmpty()) {
      own.ifPresent(
          status ->
              invalid(
                  status, "each case of " + Scope.show(type) + " has its own", "Remove this one"));
      if (mayBeAbsent && cases.stream().anyMatch(each -> each.status() == 404)) {
        invalid(
            new Located<>(404, Origin.of(handler)),
            "a case has it, and so has an absent result",
            "Return the sealed type alone");
      }
      return new Outcomes(cases.get(0).status(), cases, wrapped);
    }
    checkNested(type);
    Optional<Located<Integer>> declared =
        own.or(() -> Scope.elementOf(type).flatMap(StatusReader::statusOn));
    declared.ifPresent(status -> check(status, kind, wrapped, mayBeAbsent));
    return new Outcomes(
        declared.map(Located::value).orElse(kind.usualStatus()), List.of(), wrapped);
  }

  private void check(
      Located<Integer> status, ResultModel.Kind kind, boolean wrapped, boolean mayBeAbsent) {
    int code = status.value();
    boolean body = kind == ResultModel.Kind.JSON || kind == ResultModel.Kind.TEXT;
    if (!isFinal(scope, status)) {
      return;
    } else if (kind == ResultModel.Kind.LINK) {
      if (!REDIRECTS.contains(code) && code != 201 && code != 202) {
        invalid(
            status,
            "a Link is sent as the Location of a redirect, a 201 or a 202",
            "Write one of those, such as 302");
      }
    } else if (!body && kind != ResultModel.Kind.NOTHING) {
      invalid(status, "this kind of result has a status of its own", "Remove the annotation");
    } else if (body && BODILESS.contains(code)) {
      invalid(
          status,
          "it has no body, and the handler returns one",
          "Return void, or choose another status");
    } else if (REDIRECTS.contains(code) && !wrapped) {
      invalid(status, "a redirect needs a Location", "Return a Link, or a Result with a location");
    } else if (code == 404 && mayBeAbsent) {
      invalid(status, "an absent result has it already", "Choose another status");
    }
  }

  /** Checks the status of a type that stands for a response. */
  static void checkBody(Scope scope, Located<Integer> status, TypeElement type) {
    boolean fields =
        ElementFilter.fieldsIn(scope.elements().getAllMembers(type)).stream()
            .anyMatch(field -> !field.getModifiers().contains(Modifier.STATIC));
    if (isFinal(scope, status)
        && BODILESS.contains(status.value())
        && (fields || type.getKind() != ElementKind.RECORD)) {
      scope
          .problems()
          .add(
              status.origin(),
              ErrorCode.INVALID_STATUS,
              status.value(),
              "it has no body, in which " + type.getSimpleName() + " could be sent",
              "Make it a record with no components, or choose another status");
    }
  }

  private static boolean isFinal(Scope scope, Located<Integer> status) {
    boolean valid = status.value() >= 200 && status.value() <= 599;
    if (!valid) {
      scope
          .problems()
          .add(
              status.origin(),
              ErrorCode.INVALID_STATUS,
              status.value(),
              "a response has one from 200 to 599",
              "Correct it");
    }
    return valid;
  }

  /** Returns the cases of a sealed type; none unless one of them has a status. */
  private List<Outcomes.Case> cases(TypeMirror type) {
    List<TypeElement> leaves =
        Scope.elementOf(type).map(Scope::permittedBy).orElse(List.of()).stream()
            .flatMap(StatusReader::leaves)
            .distinct()
            .toList();
    if (leaves.stream().noneMatch(leaf -> Mirror.isOn(leaf, Status.class))) {
      return List.of();
    }
    TypeElement sealed = Scope.elementOf(type).orElseThrow();
    Mirror.find(sealed, Status.class)
        .ifPresent(status -> scope.misplaced(status, "each case has its own"));
    if (!sealed.getModifiers().contains(Modifier.ABSTRACT) && !sealed.getKind().isInterface()) {
      scope
          .problems()
          .add(
              Origin.of(handler),
              ErrorCode.INVALID_CASES,
              sealed.getSimpleName(),
              "it can have instances that are none of its cases",
              "Make it abstract");
    }
    Map<Integer, Outcomes.Case> cases = new TreeMap<>();
    for (TypeElement leaf : leaves) {
      Located<Integer> status = statusOn(leaf).orElse(null);
      if (status == null) {
        scope
            .problems()
            .add(
                Origin.of(leaf),
                ErrorCode.INVALID_CASES,
                sealed.getSimpleName(),
                leaf.getSimpleName() + " has no status",
                "Give it a @Status");
        continue;
      }
      checkBody(scope, status, leaf);
      access.checkNameable(scope.types().erasure(leaf.asType()), Origin.of(handler));
      String doc = Objects.toString(scope.elements().getDocComment(leaf), "");
      Outcomes.Case rival =
          cases.put(
              status.value(),
              new Outcomes.Case(
                  filledIn(leaf, type), status.value(), !BODILESS.contains(status.value()), doc));
      if (rival != null) {
        invalid(
            status,
            rival.raw().simpleName() + " has it too, and clients tell the cases by their status",
            "Choose another, or merge the two");
      }
    }
    return List.copyOf(cases.values());
  }

  /** A nested sealed type that has a status is one case. */
  private static Stream<TypeElement> leaves(TypeElement type) {
    List<TypeElement> subtypes = Scope.permittedBy(type);
    boolean grouping =
        type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT);
    return subtypes.isEmpty() || !grouping || Mirror.isOn(type, Status.class)
        ? Stream.of(type)
        : subtypes.stream().flatMap(StatusReader::leaves);
  }

  /** Gives {@code Found<T> implements Outcome<T>} the argument that the result gives its type. */
  private TypeName filledIn(TypeElement leaf, TypeMirror result) {
    if (leaf.getTypeParameters().isEmpty()) {
      return ClassName.get(leaf);
    }
    List<? extends TypeMirror> passed =
        scope.hierarchy(leaf.asType()).stream()
            .filter(parent -> Scope.nameOf(parent).equals(Scope.nameOf(result)))
            .findFirst()
            .map(Scope::arguments)
            .orElseThrow();
    List<String> names =
        passed.stream()
            .map(argument -> argument.getKind() == TypeKind.TYPEVAR ? Scope.show(argument) : "")
            .toList();
    TypeName[] arguments =
        leaf.getTypeParameters().stream()
            .map(parameter -> names.indexOf(parameter.getSimpleName().toString()))
            .map(
                index ->
                    index < 0
                        ? WildcardTypeName.subtypeOf(Object.class)
                        : TypeName.get(Scope.arguments(result).get(index)))
            .toArray(TypeName[]::new);
    return ParameterizedTypeName.get(ClassName.get(leaf), arguments);
  }

  private void checkNested(TypeMirror type) {
    Scope.parts(type)
        .skip(1)
        .flatMap(part -> Scope.elementOf(part).stream())
        .flatMap(StatusReader::leaves)
        .filter(part -> Mirror.isOn(part, Status.class))
        .findFirst()
        .ifPresent(
            part ->
                scope
                    .problems()
                    .warn(
                        Origin.of(handler),
                        WarningCode.IGNORED_ANNOTATION,
                        "Status",
                        part.getSimpleName()
                            + " is only a part of what "
                            + handler.getSimpleName()
                            + " returns"));
  }

  private static Optional<Located<Integer>> statusOn(Element element) {
    return Mirror.find(element, Status.class).map(status -> status.get("value", Integer.class));
  }

  private void invalid(Located<Integer> status, String reason, String fix) {
    scope.problems().add(status.origin(), ErrorCode.INVALID_STATUS, status.value(), reason, fix);
  }
}
