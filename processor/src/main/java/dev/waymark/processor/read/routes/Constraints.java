package dev.waymark.processor.read.routes;

import static dev.waymark.processor.read.json.ConstraintAnnotations.annotationsOf;
import static dev.waymark.processor.read.json.ConstraintAnnotations.isConstraint;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.http.Request;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Fact;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.json.ConstraintAnnotations;
import dev.waymark.processor.read.json.JsonCreators;
import dev.waymark.processor.read.json.Repeats;
import dev.waymark.processor.report.WarningCode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Warns of Jakarta Bean Validation's annotations where nothing would enforce them. */
final class Constraints {
  private static final String JAKARTA = "jakarta.validation.";
  private static final String ON_A_MEMBER =
      "Put it on the field or its getter. A getter named is... or has... must return the primitive boolean";
  private static final String IN_A_BUILDER =
      "A builder is not checked, so put it in the class that it builds";

  private static final Fact<List<TypeElement>, Optional<Unenforced>> IN_BODY = new Fact<>();
  private static final Fact<String, Boolean> ON_CLASS_PATH = new Fact<>();
  private static final String SPRING_LINKS = "dev.waymark.spring.SpringLinks";

  private record Unenforced(String what, String fix) {
    Unenforced in(Object place) {
      return new Unenforced(what + " on " + place, fix);
    }
  }

  private final Scope scope;
  private final boolean enforced;

  /** Whether a state may be a controller's, so that it is judged only where a route takes it. */
  private final boolean leavesStatesToSpring;

  private final Set<TypeElement> seen = new HashSet<>();

  private Constraints(Scope scope) {
    this.scope = scope;
    this.enforced = ConstraintAnnotations.areEnforced(scope);
    this.leavesStatesToSpring = !enforced && hasSpring(scope);
  }

  private static boolean hasSpring(Scope scope) {
    return scope.once(
        ON_CLASS_PATH, SPRING_LINKS, () -> scope.elements().getTypeElement(SPRING_LINKS) != null);
  }

  /** Checks a handler or an override of one, and for a JSON body the types that it leads to. */
  static void checkHandler(Scope scope, ExecutableElement method) {
    Constraints constraints = new Constraints(scope);
    constraints.warn(
        method,
        constraints.on(method, "Results are not checked, nor parameters together; remove it"));
    for (VariableElement parameter : method.getParameters()) {
      String misplaced = "";
      if (!Mirror.isOn(method, Route.class)) {
        misplaced = "Put it on the method that has the @Route, and only there";
      } else if (Mirror.isOn(parameter, Context.class)
          || Scope.is(parameter.asType(), Request.class)) {
        misplaced = "Only what the client sends is checked, so remove it";
      }
      Optional<Unenforced> found = constraints.on(parameter, misplaced);
      if (found.isEmpty() && Mirror.isOn(parameter, Body.class)) {
        TypeMirror body = parameter.asType();
        found =
            scope.once(IN_BODY, Scope.classesIn(body), () -> new Constraints(scope).within(body));
      }
      if (found.isEmpty() && constraints.leavesStatesToSpring && misplaced.isEmpty()) {
        found = constraints.within(parameter.asType(), true);
      }
      constraints.warn(parameter, found);
    }
  }

  static void checkState(Scope scope, TypeElement state) {
    Constraints constraints = new Constraints(scope);
    if (constraints.leavesStatesToSpring) {
      return;
    }
    constraints.warn(state, constraints.on(state, ""));
    members(state).forEach(member -> constraints.warn(member, constraints.onMember(member, state)));
  }

  private void warn(Element place, Optional<Unenforced> found) {
    found.ifPresent(
        each ->
            scope
                .problems()
                .warn(Origin.of(place), WarningCode.UNENFORCED_CONSTRAINT, each.what, each.fix));
  }

  /** {@code misplaced} is the fix if no constraint holds on this element, and otherwise empty. */
  private Optional<Unenforced> on(Element element, String misplaced) {
    return on(element, misplaced, annotation -> false);
  }

  private Optional<Unenforced> on(
      Element element, String misplaced, Predicate<AnnotationMirror> repeated) {
    for (AnnotationMirror annotation : annotationsOf(element)) {
      String fix = fix(element, annotation, misplaced);
      if (!fix.isEmpty() && !repeated.test(annotation)) {
        return Optional.of(
            new Unenforced("@" + annotation.getAnnotationType().asElement().getSimpleName(), fix));
      }
    }
    return Optional.empty();
  }

  private String fix(Element element, AnnotationMirror annotation, String misplaced) {
    String name = Mirror.nameOf(annotation);
    boolean valid = name.equals(JAKARTA + "Valid");
    if (name.equals("javax.validation.Valid") || ConstraintAnnotations.isLegacy(annotation)) {
      return "Use jakarta.validation, with the dependency dev.waymark:waymark-validation";
    } else if (name.equals(JAKARTA + "groups.ConvertGroup")) {
      return "Only the default group is checked, so remove it";
    } else if (!valid && !isConstraint(annotation)) {
      return "";
    } else if (!enforced) {
      return "Add the dependency dev.waymark:waymark-validation, or write @Range, @Length or @Size";
    } else if (valid || !misplaced.isEmpty()) {
      return valid ? "" : misplaced;
    } else if (!ConstraintAnnotations.isInDefaultGroup(annotation)) {
      return "Only the default group is checked, so remove its groups";
    }
    boolean onOptional =
        Scope.nameOf(element.asType()).equals(Optional.class.getName())
            && name.startsWith(JAKARTA)
            && !name.endsWith("Null")
            && element.getAnnotationMirrors().stream().map(Mirror::nameOf).anyMatch(name::equals);
    return onOptional ? "Put it inside the Optional, on the type of the value" : "";
  }

  private Optional<Unenforced> within(TypeMirror type) {
    return within(type, false);
  }

  private Optional<Unenforced> within(TypeMirror type, boolean statesOnly) {
    return Scope.classesIn(type).stream()
        .filter(
            element ->
                !Composition.isLeaf(element)
                    && (Mirror.isOn(element, QueryState.class) ? leavesStatesToSpring : !statesOnly)
                    && seen.add(element))
        .flatMap(element -> inMembers(element).stream())
        .findFirst();
  }

  private Optional<Unenforced> inMembers(TypeElement type) {
    for (Element member : members(type)) {
      Optional<Unenforced> found =
          onMember(member, type)
              .map(each -> each.in(type.getSimpleName() + "." + member.getSimpleName()))
              .or(() -> behind(member));
      if (found.isPresent()) {
        return found;
      }
    }
    return on(type, "")
        .map(each -> each.in(type.getSimpleName()))
        .or(() -> inBuilder(type))
        .or(() -> withinAny(Scope.parentsOf(type).stream()))
        .or(() -> withinAny(type.getPermittedSubclasses().stream()))
        .or(() -> withinAny(JsonCreators.substitutesOn(type)));
  }

  /** Checks the classes that Jackson reads for a member. */
  private Optional<Unenforced> behind(Element member) {
    boolean read = member.getKind().isField() || JsonCreators.takesJson(member);
    return withinAny(JsonCreators.substitutesOn(member))
        .or(() -> read ? within(member.asType()) : Optional.empty());
  }

  private Optional<Unenforced> withinAny(Stream<? extends TypeMirror> types) {
    return types.flatMap(type -> within(type).stream()).findFirst();
  }

  private Optional<Unenforced> inBuilder(TypeElement built) {
    for (TypeElement builder : JsonCreators.builderClassesOf(built).toList()) {
      for (Element member : members(builder)) {
        Optional<Unenforced> found =
            member instanceof ExecutableElement
                ? Optional.empty()
                : on(member, IN_A_BUILDER, each -> Repeats.ofProperty(built, member, each));
        if (found.isPresent()) {
          return Optional.of(
              found.get().in(builder.getSimpleName() + "." + member.getSimpleName()));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the fields, methods and parameters. */
  private static List<Element> members(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(member -> member.getKind().isField() || member instanceof ExecutableElement)
        .filter(
            member ->
                !member.getModifiers().contains(Modifier.STATIC) || JsonCreators.isCreator(member))
        .<Element>flatMap(
            member ->
                member instanceof ExecutableElement method
                    ? Stream.concat(Stream.of(member), method.getParameters().stream())
                    : Stream.of(member))
        .toList();
  }

  /** Bean Validation reads a class's fields and getters. Others may repeat what those have. */
  private Optional<Unenforced> onMember(Element member, TypeElement owner) {
    return member.getKind().isField()
        ? on(member, "")
        : on(
            member,
            Repeats.isGetter(member) ? "" : ON_A_MEMBER,
            annotation -> Repeats.ofProperty(owner, member, annotation));
  }
}
