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
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.processor.report.ErrorCode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads the routes that one type declares. What guards them is read for each application. */
public final class RouteReader {
  /** A type's routes, with the method that declares each. */
  record Result(RouteClass model, IdentityHashMap<RouteModel, ExecutableElement> handlers) {}

  private final Scope scope;
  private final TypeElement type;
  private final Access access;
  private final Declarations declarations;

  private RouteReader(Scope scope, TypeElement type, Declarations declarations) {
    this.scope = scope;
    this.type = type;
    this.access = Access.beside(scope, type);
    this.declarations = declarations;
  }

  /** Returns the type with those of its routes that could be read. */
  public static Optional<RouteClass> read(Scope scope, TypeElement type) {
    return read(scope, type, Origin.of(type)).map(Result::model);
  }

  static Optional<Result> read(Scope scope, TypeElement type, Origin use) {
    if (!Access.beside(scope, type).checkPlain(type, Origin.of(type))) {
      return Optional.empty();
    }
    return Declarations.of(scope, type, TypeModel.ENDPOINTS, use)
        .map(declarations -> new RouteReader(scope, type, declarations).read());
  }

  static List<ExecutableElement> handlersOf(Element type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> Mirror.isOn(method, Route.class))
        .toList();
  }

  private Result read() {
    TypeModel model = declarations.typeModel();
    List<ExecutableElement> methods = handlersOf(type);
    Optional<Mirror> onType = Mirror.find(type, Route.class);
    if (methods.isEmpty() && onType.isPresent()) {
      scope
          .problems()
          .add(
              onType.get().origin(),
              ErrorCode.NO_ROUTES,
              type.getSimpleName(),
              "remove this annotation: a prefix does not apply to inherited routes");
    }
    Optional<String> prefix = onType.isPresent() ? prefix(onType.get()) : Optional.of("");
    List<RouteModel> routes = new ArrayList<>();
    IdentityHashMap<RouteModel, ExecutableElement> handlers = new IdentityHashMap<>();
    for (ExecutableElement method : methods) {
      Optional<RouteModel> route = isCallable(method) ? route(method, prefix) : Optional.empty();
      route.ifPresent(routes::add);
      route.ifPresent(read -> handlers.put(read, method));
    }
    String fingerprint = declarations.fingerprint(() -> fingerprint(methods));
    return new Result(
        new RouteClass(model, List.copyOf(routes), fingerprint, declarations.entries()), handlers);
  }

  private Optional<String> prefix(Mirror route) {
    if (route.setCount() > (route.isSet("value") ? 1 : 0)) {
      scope.misplaced(route, "on a type it takes a path, and nothing else");
    }
    String prefix = route.string("value");
    return prefix.isEmpty()
        ? Optional.of(prefix)
        : TemplateReader.parse(scope, prefix, route.origin("value")).map(unused -> prefix);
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

  private Optional<RouteModel> route(ExecutableElement method, Optional<String> prefix) {
    Mirror route = Mirror.find(method, Route.class).orElseThrow();
    String methodName = method.getSimpleName().toString();
    HttpMethod httpMethod = route.constant("method", HttpMethod.class);
    Optional<Located<Template>> template =
        prefix.flatMap(start -> TemplateReader.join(scope, start, route));
    List<Variable> variables =
        declarations.parameters(method, (parameter, name) -> List.of(parameter));
    List<ParameterModel> parameters =
        new ParameterReader(access, httpMethod, template.orElse(null)).read(methodName, variables);
    ResultModel result = ResultReader.read(access, method, httpMethod);
    List<Located<Template>> formerly =
        route.list("formerly", String.class).stream()
            .flatMap(text -> TemplateReader.parse(scope, text.value(), text.origin()).stream())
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
                Mirror.isOn(method, Lenient.class),
                scope.elements().isDeprecated(method) || scope.elements().isDeprecated(type),
                declarations.doc(method)));
  }

  /** Hashes the names of the handlers, with the annotations on them and on their type. */
  private String fingerprint(List<ExecutableElement> methods) {
    Hasher hasher = Hashing.sha256().newHasher();
    Stream.concat(Stream.of(type), methods.stream())
        .map(element -> element.getSimpleName() + " " + Mirror.describeOwn(element) + "\n")
        .sorted()
        .forEach(hasher::putUnencodedChars);
    return hasher.hash().toString().substring(0, 12);
  }
}
