package dev.waymark.processor.check;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.waymark.http.Json;
import dev.waymark.http.Limits;
import dev.waymark.http.MatchedRoute;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Instance;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks what only a whole application shows: routes across classes, and each chain's context. */
public final class AppChecks {
  /** What a router puts into the context of each request that has a route. */
  private static final Set<ClassName> ALWAYS_PROVIDED =
      Set.of(
          ClassName.get(Json.class),
          ClassName.get(Limits.class),
          ClassName.get(MatchedRoute.class));

  // The JVM's limits on the parameters and on the code of one method.
  private static final int MAX_GIVEN_INSTANCES = 254;
  private static final int MAX_INSTANCES = 2000;

  private final AppModel app;
  private final Problems problems;

  /** The places that have an error already: one missing provider would repeat for each route. */
  private final Set<List<Object>> reported = new HashSet<>();

  private AppChecks(AppModel app, Problems problems) {
    this.app = app;
    this.problems = problems;
  }

  public static void check(AppModel app, Problems problems) {
    AppChecks checks = new AppChecks(app, problems);
    checks.checkDuplicates();
    checks.checkSize();
    GuardChecks.check(app, problems);
    for (ServedClass served : app.classes()) {
      served.routes().forEach(route -> checks.checkContext(served.nameOf(route.route()), route));
    }
    app.policies().distinct().forEach(policy -> CorsChecks.check(policy, problems));
  }

  private void checkDuplicates() {
    RouteTable table = new RouteTable();
    app.openApi()
        .served()
        .forEach(format -> table.reserve(format.path(), "@OpenApi(serve = true)"));
    for (ServedClass served : app.classes()) {
      for (ServedRoute route : served.routes()) {
        for (RouteTable.Clash clash :
            table.add(route.route(), served.nameOf(route.route()), served.routes())) {
          // A clash within one class is that class's own error.
          if (clash.earlierOwner() != served.routes()) {
            problems.add(
                served.origin(), ErrorCode.DUPLICATE_ROUTE, clash.later(), clash.earlier());
          }
        }
      }
    }
  }

  private void checkSize() {
    List<Instance> instances = app.instances();
    if (instances.size() > MAX_INSTANCES
        || instances.stream().filter(instance -> !instance.constructible()).count()
            > MAX_GIVEN_INSTANCES) {
      problems.add(
          app.type().origin(),
          ErrorCode.TOO_LARGE,
          "a router can hold "
              + MAX_INSTANCES
              + " route and middleware classes, of which "
              + MAX_GIVEN_INSTANCES
              + " may lack a constructor with no parameters");
    }
  }

  private void checkContext(String handler, ServedRoute route) {
    List<MiddlewareModel> chain = app.chain(route);
    Set<ClassName> provided = new HashSet<>(ALWAYS_PROVIDED);
    for (int i = 0; i < chain.size(); i++) {
      MiddlewareModel step = chain.get(i);
      step.given().forEach(annotation -> provided.add(annotation.type()));
      for (ClassName type : step.requires()) {
        if (!provided.contains(type)) {
          report(new Located<>(type, step.origin()), step.simpleName(), chain, i + 1, handler);
        }
      }
      provided.addAll(step.provides());
    }
    for (Located<ClassName> need : route.needs()) {
      if (!provided.contains(need.value())) {
        report(need, handler, chain, chain.size(), handler);
      }
    }
  }

  private void report(
      Located<ClassName> need, String who, List<MiddlewareModel> chain, int next, String handler) {
    if (!reported.add(List.of(need.origin(), need.value()))) {
      return;
    }
    String shown =
        Stream.concat(chain.stream().map(MiddlewareModel::simpleName), Stream.of(handler))
            .collect(joining(" -> "));
    String type = need.value().simpleName();
    chain.stream()
        .skip(next)
        .filter(step -> step.provides().contains(need.value()))
        .findFirst()
        .ifPresentOrElse(
            late ->
                problems.add(
                    need.origin(), ErrorCode.LATE_CONTEXT, who, type, late.simpleName(), shown),
            () -> problems.add(need.origin(), ErrorCode.MISSING_CONTEXT, who, type, shown));
  }
}
