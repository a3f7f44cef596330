package dev.waymark.processor.write.java;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CaseFormat;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.cors.CorsPolicy;
import dev.waymark.generated.Documents;
import dev.waymark.generated.Endpoints;
import dev.waymark.generated.ExceptPreflights;
import dev.waymark.generated.GuardCheck;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Template;
import dev.waymark.middleware.Authentication;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.CorsModel;
import dev.waymark.processor.model.Instance;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.model.OpenApiModel;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.routing.Router;
import dev.waymark.routing.TrailingSlash;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the part of a router that lists each route with its middleware and its CORS policy. */
final class Wiring {
  private record Line(ServedClass served, ServedRoute route) {}

  private final AppModel app;
  private final AnnotationSteps annotations = new AnnotationSteps();
  private final NameAllocator names = new NameAllocator();
  private final Map<Instance, String> instances = new HashMap<>();
  private final Map<CorsModel, String> suppliedPolicies = new LinkedHashMap<>();

  Wiring(AppModel app, List<Instance> all) {
    this.app = app;
    Stream.of("builder", "router", "endpoints", "definition", "app")
        .forEach(each -> Sources.newName(names, each));
    for (Instance instance : all) {
      // A local policy is named cors and a number, so no instance may be.
      String name = Sources.decapitalized(instance.type().simpleName());
      instances.put(
          instance, Sources.newName(names, name.matches("cors\\d*") ? name + "Instance" : name));
    }
    app.policies()
        .filter(CorsModel.Supplied.class::isInstance)
        .forEach(
            policy ->
                suppliedPolicies.computeIfAbsent(
                    policy, p -> Sources.newName(names, nameOf(p.instances().get(0)) + "Policy")));
  }

  String nameOf(Instance instance) {
    return requireNonNull(instances.get(instance));
  }

  boolean hasAppPolicy() {
    return app.cors().filter(cors -> !(cors instanceof CorsModel.Off)).isPresent();
  }

  /** Has each supplier asked once, however many routes share it. */
  void addSuppliedPolicies(TypeSpec.Builder router, MethodSpec.Builder constructor) {
    suppliedPolicies.forEach(
        (policy, field) -> {
          router.addField(CorsPolicy.class, field, Modifier.PRIVATE, Modifier.FINAL);
          constructor.addStatement("$N = $N.get()", field, nameOf(policy.instances().get(0)));
        });
  }

  void addMethods(TypeSpec.Builder router) {
    if (hasAppPolicy()) {
      router.addMethod(
          MethodSpec.methodBuilder("cors")
              .addModifiers(Modifier.PRIVATE)
              .returns(CorsPolicy.class)
              .addStatement("return $L", policy(app.cors().orElseThrow()))
              .build());
    }
    MethodSpec.Builder wire =
        MethodSpec.methodBuilder("wire")
            .addModifiers(Modifier.PRIVATE)
            .returns(Router.class)
            .addParameter(Router.Builder.class, "router");
    checkCredentials(wire);
    if (app.trailingSlash() != TrailingSlash.REDIRECT) {
      wire.addStatement("router.trailingSlash($T.$L)", TrailingSlash.class, app.trailingSlash());
    }
    app.errors()
        .format()
        .ifPresent(format -> wire.addStatement("router.problems($N)", nameOf(format.instance())));
    if (app.errors().invalidStatus() != 400) {
      wire.addStatement("router.invalidStatus($L)", app.errors().invalidStatus());
    }
    if (!app.preRouting().isEmpty()) {
      wire.addStatement("router.preRouting($L)", preRouting());
    }
    if (!app.use().isEmpty()) {
      wire.addStatement("router.use($L)", middleware(app.use()));
    }
    for (OpenApiModel.Format format : app.openApi().served()) {
      wire.addStatement(
          "router.route($T.route($S, $S, getClass(),$W$S))",
          Documents.class,
          format.path(),
          format.mediaType(),
          "/" + format.resource(app.type()));
    }
    List<Line> lines =
        app.classes().stream()
            .flatMap(served -> served.routes().stream().map(route -> new Line(served, route)))
            .toList();
    List<List<Line>> parts = Sources.parts(lines, Wiring::size);
    if (parts.size() == 1) {
      addRoutes(lines, wire);
    } else {
      for (int i = 0; i < parts.size(); i++) {
        MethodSpec.Builder part =
            MethodSpec.methodBuilder("wire").addParameter(Router.Builder.class, "router");
        addRoutes(parts.get(i), part);
        TypeSpec type =
            TypeSpec.classBuilder("Part" + (i + 1))
                .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(part.build())
                .build();
        router.addType(type);
        wire.addStatement("new $N().wire(router)", type);
      }
    }
    router.addMethod(wire.addStatement("return router.build()").build());
    router.addTypes(annotations.classes());
  }

  /** The instance may be of a subclass with its own {@code @Credentials}, which nothing reads. */
  private void checkCredentials(MethodSpec.Builder wire) {
    Stream.concat(app.chain().stream(), app.routes().flatMap(route -> route.middleware().stream()))
        .filter(step -> step.authenticates() || !step.instance().constructible())
        .map(MiddlewareModel::instance)
        .distinct()
        .forEach(instance -> wire.addStatement(guardCheck(instance, Map.of())));
  }

  private static int size(Line line) {
    return line.route.middleware().stream().mapToInt(step -> 1 + step.given().size()).sum()
        + (line.route.number() == 0 ? line.served.guards().map(Map::size).orElse(0) : 0)
        + line.route.route().formerly().size()
        + (line.route.cors().isPresent() ? 2 : 0);
  }

  @SuppressWarnings(
      "ReferenceEquality") // Comparing two classes by value would compare all their routes.
  private void addRoutes(List<Line> lines, MethodSpec.Builder method) {
    Map<Object, String> policies = new HashMap<>();
    ServedClass current = null;
    for (Line line : lines) {
      if (line.served != current) {
        RouteClass declaration = line.served.declaration();
        method.addCode("\n");

        method.addStatement(
            "$Lendpoints = new $T($N).expecting($S)",
            current == null ? CodeBlock.of("$T ", Endpoints.class) : "",
            declaration.type().generated(TypeModel.ENDPOINTS),
            nameOf(line.served.instance()),
            declaration.fingerprint());
        if (line.route.number() == 0) {
          line.served
              .guards()
              .ifPresent(guards -> method.addStatement(guardCheck(line.served.instance(), guards)));
        }
        current = line.served;
      }
      addRoute(line, cors -> local(cors, policies, method), method);
    }
  }

  private void addRoute(
      Line line, Function<CorsModel, String> policies, MethodSpec.Builder method) {
    RouteModel route = line.route.route();
    if (line.route.cors().isEmpty()
        && route.formerly().isEmpty()
        && route.result().kind() != ResultModel.Kind.WEB_SOCKET) {
      List<MiddlewareModel> steps = line.route.middleware();
      method.addStatement(
          steps.isEmpty()
              ? CodeBlock.of("endpoints.add(router, $L)", identity(line))
              : CodeBlock.of("endpoints.add(router, $L,$W$L)", identity(line), middleware(steps)));
      return;
    }
    CodeBlock definition = definition(line, policies);
    method.addStatement("router.route($L)", definition);
    for (Located<Template> former : route.formerly()) {
      method.addStatement("router.route($L\n.formerly($S))", definition, former.value().text());
    }
  }

  /** Returns a route's number, method, template and name. */
  private static CodeBlock identity(Line line) {
    RouteModel route = line.route.route();
    return CodeBlock.of(
        "$L, $T.$L, $S, $S",
        line.route.number(),
        HttpMethod.class,
        route.method(),
        route.template().value().text(),
        line.served.nameOf(route));
  }

  private CodeBlock guardCheck(Instance instance, Map<String, String> fingerprints) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("$T.unchanged($N, $T.class", GuardCheck.class, nameOf(instance), instance.type());
    fingerprints.forEach((type, fingerprint) -> code.add(",$W$S, $S", type, fingerprint));
    return code.add(")").build();
  }

  private CodeBlock definition(Line line, Function<CorsModel, String> policies) {
    RouteModel route = line.route.route();
    CodeBlock.Builder code = CodeBlock.builder().add("endpoints.route($L)", identity(line));
    if (!line.route.middleware().isEmpty()) {
      code.add("\n.use($L)", middleware(line.route.middleware()));
    }
    line.route
        .cors()
        .ifPresent(
            cors ->
                code.add(
                    cors instanceof CorsModel.Off
                        ? CodeBlock.of("\n.withoutCors()")
                        : CodeBlock.of("\n.withCors($N)", policies.apply(cors))));
    return code.add(route.result().kind() == ResultModel.Kind.WEB_SOCKET ? "\n.webSocket()" : "")
        .build();
  }

  /** Returns the variable that holds a policy, and declares it when it is first used. */
  private String local(CorsModel cors, Map<Object, String> declared, MethodSpec.Builder method) {
    Object settings = cors instanceof CorsModel.Listed listed ? listed.settings() : cors;
    String name = suppliedPolicies.getOrDefault(cors, declared.get(settings));
    if (name == null) {
      name = "cors" + (declared.isEmpty() ? "" : declared.size() + 1);
      declared.put(settings, name);
      method.addStatement("$T $N = $L", CorsPolicy.class, name, policy(cors));
    }
    return name;
  }

  /** A preflight has no principal, so it goes around the steps that need one. */
  private CodeBlock preRouting() {
    Set<ClassName> lacking = new HashSet<>();
    List<CodeBlock> steps = new ArrayList<>();
    for (MiddlewareModel step : app.preRouting()) {
      boolean skipped = !Collections.disjoint(step.requires(), lacking);
      if (skipped || step.authenticates()) {
        lacking.addAll(step.provides());
      }
      steps.add(
          skipped ? CodeBlock.of("new $T($L)", ExceptPreflights.class, step(step)) : step(step));
    }
    return CodeBlock.join(steps, ",$W");
  }

  /** Built-in authentication is told what its {@code @Credentials} says. */
  private CodeBlock step(MiddlewareModel step) {
    String name = nameOf(step.instance());
    return step.credentials()
        .filter(credentials -> credentials.declared() && step.authenticates())
        .map(
            credentials ->
                CodeBlock.of(
                    "$T.of($N).from$L($S)$L",
                    Authentication.class,
                    name,
                    CaseFormat.UPPER_UNDERSCORE.to(
                        CaseFormat.UPPER_CAMEL, credentials.place().name()),
                    credentials.key(),
                    credentials.optional() ? ".optional()" : ""))
        .orElse(CodeBlock.of("$N", name));
  }

  private CodeBlock middleware(List<MiddlewareModel> steps) {
    return steps.stream()
        .flatMap(
            step ->
                Stream.concat(
                    step.given().stream().map(annotations::instance), Stream.of(step(step))))
        .collect(CodeBlock.joining(",$W"));
  }

  private CodeBlock policy(CorsModel model) {
    if (!(model instanceof CorsModel.Listed cors)) {
      return CodeBlock.of("$N", requireNonNull(suppliedPolicies.get(model)));
    }
    CodeBlock.Builder code = CodeBlock.builder().add("$T.builder()", CorsPolicy.class);
    if (!cors.origins().isEmpty()) {
      code.add("\n.origins($L)", Sources.strings(Located.values(cors.origins())));
    }
    cors.originRegex().ifPresent(regex -> code.add("\n.originRegex($S)", regex.value()));
    cors.instances().forEach(test -> code.add("\n.originsMatching($N)", nameOf(test)));
    if (!cors.methods().isEmpty()) {
      code.add(
          "\n.methods($L)",
          cors.methods().stream()
              .map(method -> CodeBlock.of("$T.$L", HttpMethod.class, method.value()))
              .collect(CodeBlock.joining(", ")));
    }
    cors.headers()
        .ifPresent(headers -> code.add("\n.headers($L)", Sources.strings(Located.values(headers))));
    if (!cors.exposedHeaders().isEmpty()) {
      code.add("\n.exposedHeaders($L)", Sources.strings(Located.values(cors.exposedHeaders())));
    }
    code.add(cors.credentials().value() ? "\n.credentials(true)" : "");
    cors.maxAge()
        .ifPresent(age -> code.add("\n.maxAge($T.ofSeconds($LL))", Duration.class, age.value()));
    cors.preflightStatus().ifPresent(status -> code.add("\n.preflightStatus($L)", status.value()));
    return code.add("\n.build()").build();
  }
}
