package dev.waymark.processor.read.routes;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Lenient;
import dev.waymark.annotation.NoCors;
import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Provides;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Requires;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Middleware;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Kotlin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.json.JsonBounds;
import dev.waymark.processor.read.json.JsonCreators;
import dev.waymark.processor.read.states.FieldReader;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds annotations that nothing would read. A guard that does nothing must not compile. */
public final class Placement {
  private static final List<Class<? extends Annotation>> ON_HANDLERS =
      List.of(Use.class, Cors.class, NoCors.class, Requires.class);
  static final List<Class<? extends Annotation>> ON_PARAMETERS =
      Stream.<Class<? extends Annotation>>concat(
              Stream.of(Param.class, Header.class, Cookie.class, Body.class, Context.class),
              FieldReader.ON_VALUES.stream())
          .toList();

  /** These say something about a key, and so nothing about a record that wraps one value. */
  private static final List<Class<? extends Annotation>> ON_KEYS =
      List.of(Param.class, Default.class, Flatten.class);

  private static final List<Class<? extends Annotation>> ON_COMPONENTS =
      Stream.concat(ON_KEYS.stream(), FieldReader.ON_VALUES.stream()).distinct().toList();

  private final Scope scope;
  private final TypeElement type;
  private final Lineage lineage;
  private final List<TypeElement> apps;

  private Placement(Scope scope, TypeElement type, List<TypeElement> apps) {
    this.scope = scope;
    this.type = type;
    this.lineage = Lineage.of(scope, type);
    this.apps = apps;
  }

  /**
   * Checks a type and its methods.
   *
   * @param apps the applications that are being compiled with it
   */
  public static void check(Scope scope, TypeElement type, List<TypeElement> apps) {
    Placement placement = new Placement(scope, type, apps);
    placement.checkType();
    ElementFilter.methodsIn(type.getEnclosedElements()).forEach(placement::checkMethod);
    placement.checkServed();
    placement.checkNested();
    if (!Mirror.isOn(type, QueryState.class)) {
      JsonBounds.check(scope, type, apps);
    }
    new ComposedPlacement(scope, type, placement.lineage, placement::isHandler).check();
    new MemberPlacement(scope, type, placement.lineage).check();
  }

  /**
   * Checks a package or a module, where no annotation of Waymark's can stand but a composed one.
   */
  public static void checkPackage(Scope scope, Element root) {
    ComposedPlacement.composedOn(root)
        .forEach(composed -> scope.ignored(composed, "it holds for a route class or a handler"));
  }

  /** Returns a type, its members but for nested types, and their parameters. */
  public static List<Element> elementsOf(TypeElement type) {
    List<Element> elements = new ArrayList<>(List.of(type));
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        elements.add(method);
        elements.addAll(method.getParameters());
      } else if (member.getKind().isField()) {
        elements.add(member);
      }
    }
    return elements;
  }

  /** An abstract type may have all of them, for its subclasses. */
  private void checkType() {
    if (!Mirror.isOn(type, WebApp.class)) {
      report(type, OpenApi.class, "the type is no @WebApp");
    }
    if (type.getModifiers().contains(Modifier.ABSTRACT) || type.getKind().isInterface()) {
      if (Mirror.isOn(type, WebApp.class) && lineage.routeTypes().isEmpty()) {
        Stream.of(Use.class, Requires.class, NoCors.class)
            .flatMap(guard -> Mirror.find(type, guard).stream())
            .forEach(
                guard ->
                    scope.ignored(
                        guard, "an application lists its middleware in @WebApp(use = ...)"));
      }
      return;
    }
    boolean middleware = scope.asSupertype(type.asType(), Middleware.class).isPresent();
    boolean app = Mirror.isOn(type, WebApp.class);
    if (!middleware) {
      report(type, Provides.class, "the class is no Middleware");
    }
    if (!Mirror.isOn(type, QueryState.class)) {
      checkComponents();
    }
    if (lineage.routeTypes().isEmpty()) {
      report(
          type,
          Use.class,
          app
              ? "an application lists its middleware in @WebApp(use = ...)"
              : "the class has no routes");
      report(type, NoCors.class, "the class has no routes");
      if (!app) {
        report(type, Cors.class, "the class has no routes, and is no @WebApp");
      }
      if (!middleware) {
        report(type, Requires.class, "the class has no routes, and is no Middleware");
      }
    }
  }

  /** JSON has bounds, and no keys, defaults or spellings of Waymark's. */
  private void checkComponents() {
    boolean wrapper = Scope.componentsOf(type).size() == 1;
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      for (Class<? extends Annotation> annotation : wrapper ? ON_KEYS : ON_COMPONENTS) {
        if (!JsonBounds.ALL.contains(annotation)) {
          report(
              field,
              annotation,
              "the type is no @QueryState, and JSON follows Jackson's annotations");
        }
      }
    }
  }

  /** A type that only groups route classes looks as if it guarded them. */
  private void checkNested() {
    boolean open = type.getModifiers().contains(Modifier.ABSTRACT) || type.getKind().isInterface();
    if (!open || !lineage.routeTypes().isEmpty() || Mirror.isOn(type, WebApp.class)) {
      return;
    }
    for (Composition.Found guard : Composition.find(scope, type, Use.class)) {
      ElementFilter.typesIn(type.getEnclosedElements()).stream()
          .filter(nested -> !RouteReader.handlersOf(nested).isEmpty())
          .filter(nested -> !isSubtype(nested.asType(), type))
          .findFirst()
          .ifPresent(
              nested ->
                  scope.ignored(
                      guard.written(),
                      "the nested class " + nested.getSimpleName() + " does not inherit it"));
    }
  }

  /** A method may implement the route of an interface that only a listed subclass names. */
  private boolean isHandler(ExecutableElement method) {
    return lineage.isHandler(method)
        || apps.stream()
            .flatMap(Placement::listedBy)
            .filter(listed -> isSubtype(listed.asType(), type))
            .anyMatch(listed -> Lineage.of(scope, listed).isHandler(method));
  }

  private static Stream<TypeElement> listedBy(TypeElement app) {
    return Mirror.find(app, WebApp.class).orElseThrow().list("routes", TypeMirror.class).stream()
        .flatMap(named -> Scope.elementOf(named.value()).stream());
  }

  private void checkMethod(ExecutableElement method) {
    if (Mirror.isOn(method, Route.class) || Kotlin.isCopy(method)) {
      return;
    }
    boolean overridesHandler = lineage.isHandler(method);
    String reason =
        overridesHandler
            ? "it belongs on the method that has the @Route"
            : "the method has no @Route";
    if (!Composition.on(method).isEmpty() && !isHandler(method)) {
      ON_HANDLERS.forEach(annotation -> report(method, annotation, reason));
    }
    report(method, Lenient.class, reason);
    for (VariableElement parameter : method.getParameters()) {
      // An override may repeat its handler's annotations, as IDEs do, but what it adds is lost.
      int index = method.getParameters().indexOf(parameter);
      for (Class<? extends Annotation> annotation : ON_PARAMETERS) {
        if (lineage.versionsOf(method).stream()
            .noneMatch(
                m ->
                    Mirror.isOn(m, Route.class)
                        && Mirror.isOn(m.getParameters().get(index), annotation))) {
          boolean ofJson =
              !overridesHandler
                  && JsonBounds.ALL.contains(annotation)
                  && JsonCreators.takesJson(parameter);
          report(parameter, annotation, ofJson ? JsonBounds.ON_A_METHOD : reason);
        }
      }
    }
  }

  /**
   * An application that lists only a supertype would take an instance of this, but not its guards.
   */
  private void checkServed() {
    if (lineage.routeTypes().stream().allMatch(type::equals)) {
      return;
    }
    for (TypeElement app : apps) {
      List<TypeElement> listed = listedBy(app).toList();
      // An application that lists this too has moved its routes, and serves both.
      if (listed.stream().noneMatch(each -> isSubtype(each.asType(), type))) {
        listed.stream()
            .filter(lineage.types()::contains)
            .forEach(parent -> checkServed(app, parent));
      }
    }
  }

  private void checkServed(TypeElement app, TypeElement parent) {
    Set<Element> ofSupertypes = new HashSet<>();
    List<LostGuards.Lost> lost = new ArrayList<>();
    for (Class<? extends Annotation> kind : List.of(Use.class, Cors.class, NoCors.class)) {
      lost.addAll(LostGuards.onRoutes(scope, type, parent, kind));
      Scope.parentsOf(type).stream()
          .filter(between -> isSubtype(between, parent))
          .flatMap(between -> Scope.elementOf(between).stream())
          .forEach(
              between ->
                  LostGuards.onRoutes(scope, between, parent, kind)
                      .forEach(each -> ofSupertypes.add(each.place())));
    }
    lost.stream()
        .filter(each -> !ofSupertypes.contains(each.place()))
        .min(Comparator.comparing(each -> !isError(each)))
        .ifPresent(first -> reportUnserved(first, app, parent));
  }

  private boolean isSubtype(TypeMirror sub, TypeElement parent) {
    return scope
        .types()
        .isSubtype(scope.types().erasure(sub), scope.types().erasure(parent.asType()));
  }

  private boolean isOwn(Element place) {
    return place.equals(type)
        || (place instanceof ExecutableElement && type.equals(place.getEnclosingElement()));
  }

  /**
   * The other cases have always compiled. For any {@code @Use}, the router refuses the instance.
   */
  private boolean isError(LostGuards.Lost lost) {
    return isOwn(lost.place())
        && lost.guard().written().name().equals(Use.class.getName())
        && (lost.place().equals(type) || !Mirror.isOn(lost.place(), Route.class));
  }

  private void reportUnserved(LostGuards.Lost lost, TypeElement app, TypeElement parent) {
    Object[] names = {app.getSimpleName(), parent.getSimpleName(), type.getSimpleName()};
    Mirror written = lost.guard().written();
    if (isError(lost)) {
      scope.problems().add(written.origin(), ErrorCode.UNSERVED_GUARD, names);
    } else {
      scope
          .problems()
          .warn(
              isOwn(lost.place()) ? written.origin() : Origin.of(type),
              WarningCode.IGNORED_ANNOTATION,
              written.simpleName(),
              String.format("%s lists %s and not %s", names));
    }
  }

  private void report(Element element, Class<? extends Annotation> annotation, String reason) {
    Mirror.find(element, annotation).ifPresent(found -> scope.misplaced(found, reason));
  }
}
