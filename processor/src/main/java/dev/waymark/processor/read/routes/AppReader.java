package dev.waymark.processor.read.routes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.palantir.javapoet.ClassName;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Requires;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Middleware;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.CorsModel;
import dev.waymark.processor.model.Instance;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.routing.TrailingSlash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Reads a {@code @WebApp}. A listed class serves the routes that it declares and those that it
 * inherits, and {@code @Use}, {@code @Requires} and {@code @Cors} count wherever they stand along
 * that line: a guard that was silently left out would be a hole.
 */
public final class AppReader {
  private final Scope scope;
  private final TypeElement app;
  private final Access access;
  private final Mirror webApp;
  private final List<MiddlewareModel> preRouting;
  private final List<MiddlewareModel> ofApp;
  private final Set<TypeElement> fingerprinted = new HashSet<>();

  private AppReader(Scope scope, TypeElement app) {
    this.scope = scope;
    this.app = app;
    this.access = Access.beside(scope, app);
    this.webApp = Mirror.find(app, WebApp.class).orElseThrow();
    this.preRouting = MiddlewareReader.read(access, webApp, "preRouting");
    this.ofApp = once(MiddlewareReader.read(access, webApp, "use"), List.of());
  }

  /** Returns the application with those of its parts that could be read. */
  public static AppModel read(Scope scope, TypeElement app) {
    return new AppReader(scope, app).read();
  }

  private AppModel read() {
    List<ServedClass> classes = new ArrayList<>();
    for (Located<TypeMirror> listed : webApp.list("routes", TypeMirror.class)) {
      access.instance(listed).ifPresent(instance -> classes.addAll(serve(instance, listed)));
    }
    String doc = Objects.toString(scope.elements().getDocComment(app), "").strip();
    return new AppModel(
        new TypeModel(ClassName.get(app), Access.isPublic(app), doc, Origin.of(app)),
        List.copyOf(classes),
        preRouting,
        ofApp,
        CorsReader.read(access, app),
        webApp.constant("trailingSlash", TrailingSlash.class),
        Located.values(MiddlewareReader.classes(scope, webApp.list("guard", TypeMirror.class))),
        ErrorSettingsReader.read(access, webApp),
        OpenApiReader.read(scope, app));
  }

  private List<ServedClass> serve(Instance instance, Located<TypeMirror> listed) {
    TypeElement listedType = Scope.elementOf(listed.value()).orElseThrow();
    Lineage lineage = Lineage.of(scope, listedType);
    List<TypeElement> owners = Inheritance.owners(scope, listedType);
    if (owners.isEmpty()) {
      scope
          .problems()
          .add(
              listed.origin(),
              ErrorCode.NO_ROUTES,
              instance.type().simpleName(),
              "take it off this list");
    }
    List<ServedClass> served = new ArrayList<>();
    for (TypeElement owner : owners) {
      RouteReader.read(scope, owner, listed.origin())
          .ifPresent(
              read ->
                  served.add(
                      new ServedClass(
                          instance,
                          read.model(),
                          routes(read, lineage),
                          Optional.empty(),
                          listed.origin())));
    }
    if (!served.isEmpty()) {
      ServedClass first = served.get(0);
      served.set(
          0,
          new ServedClass(
              instance,
              first.declaration(),
              first.routes(),
              Optional.of(fingerprints(lineage, served)),
              first.origin()));
    }
    return served;
  }

  /**
   * Covers all that the router repeats of other types. The application itself is compiled with its
   * router, but the annotations on it need not be.
   */
  private Map<String, String> fingerprints(Lineage lineage, List<ServedClass> served) {
    List<TypeElement> types = new ArrayList<>(lineage.types());
    Mirror.all(app).forEach(annotation -> types.add(annotation.type()));
    Stream<MiddlewareModel> ofRoutes =
        served.stream()
            .flatMap(each -> each.routes().stream())
            .flatMap(route -> route.middleware().stream());
    Stream.of(preRouting.stream(), ofApp.stream(), ofRoutes)
        .flatMap(steps -> steps)
        .filter(MiddlewareModel::authenticates)
        .flatMap(step -> step.supertypes().stream())
        .distinct()
        .filter(
            type ->
                !type.packageName().equals(BearerAuth.class.getPackageName())
                    && !type.packageName().equals(Middleware.class.getPackageName()))
        .map(type -> scope.elements().getTypeElement(type.canonicalName()))
        .forEach(types::add);
    return GuardRecords.around(scope, types, fingerprinted);
  }

  private List<ServedRoute> routes(RouteReader.Result read, Lineage lineage) {
    Map<Element, Guards> ofClasses = new HashMap<>();
    List<ServedRoute> routes = new ArrayList<>();
    for (RouteModel route : read.model().numbered()) {
      ExecutableElement method = requireNonNull(read.handlers().get(route));
      Guards ofClass =
          ofClasses.computeIfAbsent(
              method.getEnclosingElement(),
              declaring -> guards(lineage.around((TypeElement) declaring), Guards.NONE));
      List<ExecutableElement> versions = lineage.versionsOf(method);
      Guards guards = guards(versions, ofClass);
      List<Located<ClassName>> needs = new ArrayList<>(guards.needs);
      route.parameters(ParameterModel.FromContext.class).stream()
          .filter(parameter -> parameter.shape() == Shape.REQUIRED)
          .forEach(parameter -> needs.add(parameter.type()));
      routes.add(
          new ServedRoute(
              route,
              routes.size(),
              guards.middleware,
              List.copyOf(needs),
              guards.cors,
              FailureReader.read(scope, versions),
              openness(lineage, method, versions)));
    }
    return List.copyOf(routes);
  }

  /** Guards reach a subclass's own routes, and {@code @Public} does not: that would fail open. */
  private Optional<Origin> openness(
      Lineage lineage, ExecutableElement handler, List<ExecutableElement> versions) {
    return Stream.concat(Lists.reverse(versions).stream(), lineage.having(handler).stream())
        .flatMap(element -> Composition.find(scope, element, Public.class).stream())
        .map(found -> found.written().origin())
        .findFirst();
  }

  private record Guards(
      List<MiddlewareModel> middleware, List<Located<ClassName>> needs, Optional<CorsModel> cors) {
    static final Guards NONE = new Guards(List.of(), List.of(), Optional.empty());
  }

  /** Adds what some elements say, farthest first, to what stands around them. */
  private Guards guards(List<? extends Element> elements, Guards outer) {
    List<MiddlewareModel> middleware = new ArrayList<>(outer.middleware);
    List<Located<ClassName>> needs = new ArrayList<>(outer.needs);
    Optional<CorsModel> cors = outer.cors;
    for (Element element : elements) {
      middleware.addAll(MiddlewareReader.usedBy(access, element));
      needs.addAll(MiddlewareReader.classes(scope, element, Requires.class));
      // On a class that is its own application, the policy is the application's.
      Optional<CorsModel> own =
          element.equals(app) ? Optional.empty() : CorsReader.read(access, element);
      cors = own.isPresent() ? own : cors;
    }
    return new Guards(once(middleware, ofApp), List.copyOf(needs), cors);
  }

  /**
   * A class has one instance, and a rate limit that an override repeats must not count twice. But
   * middleware that is given an annotation runs for each of its values.
   */
  private static List<MiddlewareModel> once(
      List<MiddlewareModel> steps, List<MiddlewareModel> earlier) {
    Set<List<Object>> seen = new HashSet<>();
    earlier.forEach(step -> seen.add(List.of(step.instance(), step.given())));
    return steps.stream().filter(step -> seen.add(List.of(step.instance(), step.given()))).toList();
  }
}
