package dev.waymark.processor.read.routes;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.waymark.annotation.Lenient;
import dev.waymark.annotation.Route;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Template;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Declarations;
import dev.waymark.processor.read.compiler.Fact;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.processor.report.ErrorCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Reads the routes that one type {@linkplain Inheritance owns}. What guards them is read for each
 * application.
 */
public final class RouteReader {
  /** A type's routes, with the method that declares each. */
  record Result(RouteClass model, IdentityHashMap<RouteModel, ExecutableElement> handlers) {}

  private static final Fact<TypeElement, Optional<Result>> ROUTES = new Fact<>();

  private final Scope scope;
  private final TypeElement type;
  private final Access access;
  private final Declarations declarations;
  private final Origin use;
  private final Map<TypeElement, Optional<Declarations>> ofSupertypes = new HashMap<>();

  private RouteReader(Scope scope, TypeElement type, Declarations declarations, Origin use) {
    this.scope = scope;
    this.use = use;
    this.type = type;
    this.access = Access.beside(scope, type);
    this.declarations = declarations;
  }

  /** Returns the type with those of its routes that could be read, unless it owns none. */
  public static Optional<RouteClass> read(Scope scope, TypeElement type) {
    return Mirror.isOn(type, Route.class) || Inheritance.owners(scope, type).contains(type)
        ? read(scope, type, Origin.of(type)).map(Result::model)
        : Optional.empty();
  }

  /** Returns a generic type with its declarations and no routes, which its subtypes own. */
  public static Optional<RouteClass> readGeneric(Scope scope, TypeElement type) {
    return Declarations.of(scope, type, TypeModel.ENDPOINTS, Origin.of(type))
        .map(declarations -> new RouteReader(scope, type, declarations, Origin.of(type)).declare());
  }

  /** {@code use} is the place for an error about a class file. */
  static Optional<Result> read(Scope scope, TypeElement type, Origin use) {
    return scope.onceIfSound(ROUTES, type, () -> readAnew(scope, type, use));
  }

  private static Optional<Result> readAnew(Scope scope, TypeElement type, Origin use) {
    if (!Access.beside(scope, type).checkPlain(type, Origin.of(type))) {
      return Optional.empty();
    }
    return Declarations.of(scope, type, TypeModel.ENDPOINTS, use)
        .map(declarations -> new RouteReader(scope, type, declarations, use).read());
  }

  static List<ExecutableElement> handlersOf(Element type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> Mirror.isOn(method, Route.class))
        .toList();
  }

  private RouteClass declare() {
    Prefixes.check(scope, type, Inheritance.handlers(scope, type));
    Optional<String> prefix = Prefixes.of(scope, List.of(type));
    for (ExecutableElement method : handlersOf(type)) {
      if (isCallable(method)) {
        prefix.ifPresent(
            start ->
                TemplateReader.join(scope, start, Mirror.find(method, Route.class).orElseThrow()));
        declarations.parameters(method, (parameter, name) -> List.of(parameter));
        declarations.returnsNullable(method);
      }
    }
    return new RouteClass(declarations.typeModel(), List.of(), "", declarations.entries());
  }

  private Result read() {
    TypeModel model = declarations.typeModel();
    List<Inheritance.Handler> all = Inheritance.handlers(scope, type);
    Prefixes.check(scope, type, all);
    List<Inheritance.Handler> owned =
        all.stream().filter(handler -> handler.owner().equals(type)).toList();
    List<RouteModel> routes = new ArrayList<>();
    IdentityHashMap<RouteModel, ExecutableElement> handlers = new IdentityHashMap<>();
    for (Inheritance.Handler handler : owned) {
      Optional<RouteModel> route =
          isCallable(handler.method()) && isVisible(handler)
              ? declarationsOf(handler.declaring()).flatMap(declared -> route(handler, declared))
              : Optional.empty();
      route.ifPresent(routes::add);
      route.ifPresent(read -> handlers.put(read, handler.method()));
    }
    if (routes.size() == owned.size()
        && (!scope.isSource(type)
            || owned.stream().anyMatch(handler -> !handler.takers().isEmpty()))) {
      checkCurrent(routes);
    }
    String fingerprint = declarations.fingerprint(() -> fingerprint(owned));
    return new Result(
        new RouteClass(model, List.copyOf(routes), fingerprint, declarations.entries()), handlers);
  }

  private Optional<Declarations> declarationsOf(TypeElement declaring) {
    return declaring.equals(type)
        ? Optional.of(declarations)
        : ofSupertypes.computeIfAbsent(
            declaring, unused -> Declarations.of(scope, declaring, TypeModel.ENDPOINTS, use));
  }

  /** The endpoints of a class file number the routes that it inherited when it was compiled. */
  private void checkCurrent(List<RouteModel> routes) {
    Stream<String> lines =
        routes.stream().map(route -> route.name().value() + " " + route.summary());
    String now = hash(lines);
    if (!declarations.keep("<routes>", () -> now).equals(now)) {
      scope.problems().add(use, ErrorCode.STALE_CLASS, type.getQualifiedName());
    }
  }

  /** The owner's endpoints call the handler from the owner's package. */
  private boolean isVisible(Inheritance.Handler handler) {
    return access.allows(handler.method())
        || Lineage.of(scope, type).versionsOf(handler.method()).stream().anyMatch(access::allows)
        || uncallable(handler.method(), "hidden from " + type.getQualifiedName(), "Make it public");
  }

  private boolean isCallable(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    method.getThrownTypes().forEach(thrown -> Scope.requireResolved(thrown, Origin.of(method)));
    if (modifiers.contains(Modifier.PRIVATE)) {
      return uncallable(method, "private", "Make it package-private or public");
    } else if (modifiers.contains(Modifier.STATIC)) {
      return uncallable(method, "static", "Make it an instance method");
    } else if (!method.getTypeParameters().isEmpty()) {
      return uncallable(method, "generic", "Remove its type parameters");
    }
    return method.getThrownTypes().stream()
            .allMatch(
                thrown ->
                    scope.types().isSubtype(thrown, scope.typeOf(Exception.class))
                        || scope.types().isSubtype(thrown, scope.typeOf(Error.class)))
        || uncallable(method, "declared to throw Throwable", "Declare Exception in its place");
  }

  private boolean uncallable(ExecutableElement method, String reason, String fix) {
    scope
        .problems()
        .add(
            Origin.of(method), ErrorCode.INACCESSIBLE_HANDLER, method.getSimpleName(), reason, fix);
    return false;
  }

  private Optional<RouteModel> route(Inheritance.Handler handler, Declarations declarations) {
    ExecutableElement method = handler.method();
    Mirror route = Mirror.find(method, Route.class).orElseThrow();
    if (route.isSet("inherited")) {
      scope.misplaced(route, "inherited is for the prefix of a type");
    }
    Optional<String> added = Prefixes.of(scope, handler.takers());
    Optional<String> prefix =
        added.flatMap(
            unused ->
                Prefixes.of(
                    scope,
                    Stream.concat(handler.takers().stream(), Stream.of(handler.declaring()))
                        .toList()));
    ExecutableType signature =
        (ExecutableType)
            (handler.takers().isEmpty()
                ? method.asType()
                : scope.types().asMemberOf((DeclaredType) type.asType(), method));
    String methodName = method.getSimpleName().toString();
    HttpMethod httpMethod = route.constant("method", HttpMethod.class);
    Optional<Located<Template>> template =
        prefix.flatMap(start -> TemplateReader.join(scope, start, route));
    List<Variable> variables = new ArrayList<>();
    for (Variable declared :
        declarations.parameters(method, (parameter, name) -> List.of(parameter))) {
      TypeMirror filledIn =
          handler.takers().isEmpty()
              ? declared.type()
              : signature.getParameterTypes().get(variables.size());
      variables.add(
          new Variable(declared.name(), filledIn, declared.nullable(), declared.places()));
    }
    List<ParameterModel> parameters =
        new ParameterReader(access, httpMethod, template.orElse(null)).read(methodName, variables);
    if (parameters.size() == variables.size()
        && scope.isSource(method)
        && parameters.stream()
            .noneMatch(
                p -> p instanceof ParameterModel.Keyed || p instanceof ParameterModel.FromForm)) {
      Mirror.find(method, Lenient.class)
          .ifPresent(
              lenient ->
                  scope.ignored(
                      lenient, "the handler takes no query, form, header or cookie value"));
    }
    ResultModel result =
        ResultReader.read(
            access, method, signature, httpMethod, declarations.returnsNullable(method));
    List<Located<Template>> formerly =
        route.list("formerly", String.class).stream()
            .flatMap(
                text ->
                    TemplateReader.parse(
                        scope, TemplateReader.join(added.orElse(""), text.value()), text.origin())
                        .stream())
            .toList();
    Located<String> name =
        route.string("name").isEmpty()
            ? new Located<>(methodName, Origin.of(method))
            : route.get("name", String.class);
    return template.map(
        whole ->
            new RouteModel(
                name,
                methodName,
                httpMethod,
                whole,
                formerly,
                parameters,
                result,
                HandlerAnnotations.answer(access, method, signature.getReturnType()),
                HandlerAnnotations.constrained(access, method),
                Mirror.isOn(method, Lenient.class),
                scope.elements().isDeprecated(method) || scope.elements().isDeprecated(type),
                declarations.doc(method)));
  }

  /** Hashes the names of the handlers, with the annotations on them and on their types. */
  private String fingerprint(List<Inheritance.Handler> handlers) {
    Set<Element> elements = new HashSet<>(Set.of(type));
    for (Inheritance.Handler handler : handlers) {
      elements.addAll(List.of(handler.method(), handler.declaring()));
      elements.addAll(handler.takers());
    }
    return hash(
        elements.stream()
            .map(
                element ->
                    element.getSimpleName()
                        + " "
                        + Mirror.describeOwn(element)
                        + composed(element)
                        + "\n"));
  }

  private static String composed(Element element) {
    return GuardRecords.describe(
        Composition.on(element).stream()
            .filter(guard -> !Composition.isLeaf(guard.type()))
            .toList());
  }

  private static String hash(Stream<String> lines) {
    Hasher hasher = Hashing.sha256().newHasher();
    lines.sorted().forEach(hasher::putUnencodedChars);
    return hasher.hash().toString().substring(0, 12);
  }
}
