package dev.waymark.processor.read.states;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Declarations;
import dev.waymark.processor.read.compiler.Kotlin;
import dev.waymark.processor.read.compiler.Lombok;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.processor.report.ErrorCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Reads a {@code @QueryState}: a record, or a class with one constructor and matching accessors.
 */
public final class StateReader {
  private final Scope scope;
  private final TypeElement type;
  private final Access access;

  private StateReader(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
    this.access = Access.beside(scope, type);
  }

  /**
   * Returns the state with those of its components that could be read.
   *
   * @param use where the state is used, or its own declaration
   */
  public static Optional<StateModel> read(Scope scope, TypeElement type, Origin use) {
    int start = scope.openStates().indexOf(type);
    if (start >= 0) {
      String cycle =
          Stream.concat(scope.openStates().stream().skip(start), Stream.of(type))
              .map(Element::getSimpleName)
              .collect(joining(" -> "));
      return scope.fail(use, ErrorCode.STATE_CYCLE, type.getSimpleName(), cycle);
    }
    StateModel known = scope.states().get(type);
    if (known != null) {
      return Optional.of(known);
    }
    scope.openStates().add(type);
    Optional<StateModel> state = new StateReader(scope, type).read(use);
    scope.openStates().remove(type);
    state.ifPresent(model -> scope.states().put(type, model));
    return state;
  }

  private Optional<StateModel> read(Origin use) {
    Lombok.await(scope, type);
    if (!access.checkPlain(type, Origin.of(type))) {
      return Optional.empty();
    }
    return constructor()
        .flatMap(
            constructor ->
                Declarations.of(scope, type, TypeModel.BINDER, use)
                    .map(declarations -> components(constructor, declarations)));
  }

  private Optional<ExecutableElement> constructor() {
    boolean record = type.getKind() == ElementKind.RECORD;
    if (!record
        && (type.getKind() != ElementKind.CLASS
            || type.getModifiers().contains(Modifier.ABSTRACT))) {
      return invalid(Origin.of(type), "it cannot be constructed", "Make it a record");
    }
    Scope.componentsOf(type).forEach(c -> Scope.requireResolved(c.asType(), Origin.of(type)));
    List<ExecutableElement> constructors =
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .filter(constructor -> record ? isCanonical(constructor) : access.allows(constructor))
            .filter(constructor -> !Kotlin.isSecondary(constructor))
            .toList();
    if (constructors.size() != 1) {
      return invalid(
          Origin.of(type),
          "it has " + constructors.size() + " constructors that are not private",
          "Give it one, which takes every component");
    }
    ExecutableElement constructor = constructors.get(0);
    if (!access.canCall(constructor) || !constructor.getTypeParameters().isEmpty()) {
      return invalid(
          Origin.of(constructor),
          "its constructor is generic or throws a checked exception",
          "Refuse values with IllegalArgumentException");
    }
    if (!record && constructor.getParameters().isEmpty()) {
      return invalid(
          Origin.of(type),
          "its constructor takes no values",
          "Make it a record, or have it take every component");
    }
    return Optional.of(constructor);
  }

  private boolean isCanonical(ExecutableElement constructor) {
    List<? extends RecordComponentElement> components = Scope.componentsOf(type);
    List<? extends VariableElement> parameters = constructor.getParameters();
    return components.size() == parameters.size()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> isSame(parameters.get(i).asType(), components.get(i).asType()));
  }

  private boolean isSame(TypeMirror a, TypeMirror b) {
    return scope.types().isSameType(a, b);
  }

  private StateModel components(ExecutableElement constructor, Declarations declarations) {
    TypeModel model = declarations.typeModel();
    List<FieldModel> fields = new ArrayList<>();
    Map<String, String> accessors = new HashMap<>();
    for (Variable variable : declarations.parameters(constructor, this::places)) {
      Optional<String> accessor = accessor(variable);
      Optional<FieldModel> field = new FieldReader(access, variable).query(true);
      if (accessor.isPresent() && field.isPresent()) {
        fields.add(field.get());
        accessors.put(variable.name(), accessor.get());
      }
    }
    return new StateModel(
        model, List.copyOf(fields), Map.copyOf(accessors), declarations.entries());
  }

  /** A record's field comes first, since javac knows no position for its component. */
  private List<Element> places(VariableElement parameter, String name) {
    List<Element> places = new ArrayList<>(members(type, name));
    places.add(type.getKind() == ElementKind.RECORD ? places.size() : 0, parameter);
    return places;
  }

  /** Returns the field and the record component of a name. */
  static List<Element> members(TypeElement type, String name) {
    return Stream.<Element>concat(
            ElementFilter.fieldsIn(type.getEnclosedElements()).stream(),
            Scope.componentsOf(type).stream())
        .filter(member -> member.getSimpleName().contentEquals(name))
        .toList();
  }

  private Optional<String> accessor(Variable variable) {
    String name = variable.name();
    if (type.getKind() == ElementKind.RECORD) {
      return Optional.of(name);
    }
    if (name.equals("wait")) {
      return invalid(
          variable.origin(),
          "its builder cannot have a method wait(...)",
          "Rename it, and keep its key with @Param");
    }
    String capitalized = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    Set<String> candidates = Set.of(name, "get" + capitalized, "is" + capitalized);
    return ElementFilter.methodsIn(scope.elements().getAllMembers(type)).stream()
        .filter(method -> candidates.contains(method.getSimpleName().toString()))
        .filter(method -> method.getParameters().isEmpty() && access.canCall(method))
        .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
        .filter(method -> isSame(method.getReturnType(), variable.type()))
        .map(method -> method.getSimpleName().toString())
        .sorted()
        .findFirst()
        .or(
            () ->
                invalid(
                    variable.origin(),
                    "it has no accessor for " + name,
                    "Add "
                        + name
                        + "() or get"
                        + capitalized
                        + "(), returning "
                        + Scope.show(variable.type())));
  }

  private <T> Optional<T> invalid(Origin origin, String reason, String fix) {
    return scope.fail(origin, ErrorCode.INVALID_STATE, type.getSimpleName(), reason, fix);
  }
}
