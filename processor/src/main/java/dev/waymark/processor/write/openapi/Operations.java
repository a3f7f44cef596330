package dev.waymark.processor.write.openapi;

import com.palantir.javapoet.ClassName;
import dev.waymark.middleware.BasicAuth;
import dev.waymark.middleware.RateLimit;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.write.openapi.ProblemResponses.Answer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes operations, and collects the components that they refer to. */
final class Operations {
  private static final ClassName BASIC = ClassName.get(BasicAuth.class);
  private static final ClassName RATE_LIMIT = ClassName.get(RateLimit.class);

  private final AppModel app;
  private final JsonSchemas schemas;
  private final ProblemResponses problems = new ProblemResponses();
  private final Names operationIds = new Names();
  private final Names schemeNames = new Names();
  private final Map<ClassName, String> schemeOfClass = new HashMap<>();
  private final Tree schemes = new Tree();

  Operations(AppModel app, JsonTypes types) {
    this.app = app;
    this.schemas = new JsonSchemas(types);
  }

  Tree operation(ServedClass owner, ServedRoute served, List<String> pathNames) {
    RouteModel route = served.route();
    Javadoc doc = Javadoc.parse(route.doc());
    Inputs inputs = new Inputs(route, doc);
    List<MiddlewareModel> chain = app.chain(served);
    Tree security = security(chain);
    String description = Prose.details(doc.body());
    if (!doc.tag("deprecated").isEmpty()) {
      description += "\n\nDeprecated: " + Prose.markdown(doc.tag("deprecated"));
    }
    Tree responses = success(route.result(), Prose.markdown(doc.tag("return")));
    addFailures(route, chain, responses);
    return Tree.of("tags", List.of(owner.declaration().type().shortName()))
        .putIfAny("summary", Prose.summary(doc.body()))
        .putIfAny("description", description.strip())
        .put("operationId", operationIds.claim(owner.nameOf(route)))
        .putIfAny("deprecated", route.deprecated())
        .putIfAny("parameters", inputs.parameters(pathNames))
        .putIfAny("requestBody", inputs.body(schemas))
        .put("responses", responses)
        .putIfAny("security", security.plain().isEmpty() ? List.of() : List.of(security));
  }

  /** Returns one requirement, since a request must pass every step. */
  private Tree security(List<MiddlewareModel> chain) {
    Tree requirement = new Tree();
    for (MiddlewareModel step : chain) {
      if (step.authenticates()) {
        boolean basic = step.supertypes().contains(BASIC);
        String name =
            schemeOfClass.computeIfAbsent(
                step.instance().type(), type -> schemeNames.claim(type.simpleName()));
        schemes.child(name).put("type", "http").put("scheme", basic ? "basic" : "bearer");
        requirement.put(name, List.of());
      }
    }
    return requirement;
  }

  private Tree success(ResultModel result, String doc) {
    return switch (result.kind()) {
      case NOTHING -> Tree.of("204", response(doc, "Done."));
      case RESPONSE ->
          Tree.of("default", response(doc, "The handler chooses the status and the body."));
      case WEB_SOCKET -> Tree.of("101", response(doc, "A WebSocket is open."));
      case TEXT -> ok(doc, "text/plain", Tree.of("type", "string"));
      case JSON -> ok(doc, "application/json", schemas.of(result.type()));
      case LINK -> {
        Tree location =
            Tree.of("required", true)
                .put("schema", Tree.of("type", "string").put("format", "uri-reference"));
        yield Tree.of(
            "303",
            response(doc, "See the `Location`.").put("headers", Tree.of("Location", location)));
      }
    };
  }

  private static Tree ok(String doc, String mediaType, Tree schema) {
    return Tree.of(
        "200", response(doc, "OK.").put("content", Tree.of(mediaType, Tree.of("schema", schema))));
  }

  private static Tree response(String doc, String fallback) {
    return Tree.of("description", doc.isEmpty() ? fallback : doc);
  }

  private void addFailures(RouteModel route, List<MiddlewareModel> chain, Tree responses) {
    List<FromBody> bodies = route.parameters(FromBody.class);
    boolean form = !route.parameters(ParameterModel.FromForm.class).isEmpty();
    boolean body = form || !bodies.isEmpty();
    boolean typedBody = form || bodies.stream().anyMatch(b -> b.format() == FromBody.Format.JSON);
    boolean keys = !route.parameters(ParameterModel.Keyed.class).isEmpty();
    boolean variables = !route.template().value().variables().isEmpty();
    ResultModel.Kind kind = route.result().kind();

    problems.addIf(keys || body, Answer.BAD_REQUEST, responses);
    problems.addIf(
        chain.stream().anyMatch(MiddlewareModel::authenticates), Answer.UNAUTHORIZED, responses);
    problems.addIf(variables || route.result().mayBeAbsent(), Answer.NOT_FOUND, responses);
    problems.addIf(body, Answer.CONTENT_TOO_LARGE, responses);
    problems.addIf(typedBody, Answer.UNSUPPORTED_MEDIA_TYPE, responses);
    problems.addIf(kind == ResultModel.Kind.WEB_SOCKET, Answer.UPGRADE_REQUIRED, responses);
    problems.addIf(has(chain, RATE_LIMIT), Answer.TOO_MANY_REQUESTS, responses);
    problems.addIf(kind != ResultModel.Kind.RESPONSE, Answer.FAILURE, responses);
  }

  private static boolean has(List<MiddlewareModel> chain, ClassName builtIn) {
    return chain.stream().anyMatch(step -> step.supertypes().contains(builtIn));
  }

  /** Returns what the operations so far refer to. */
  Tree components() {
    return Tree.of(
            "schemas", schemas.components().put(ProblemResponses.SCHEMA, ProblemResponses.schema()))
        .putIfAny("responses", problems.components())
        .putIfAny("securitySchemes", schemes);
  }
}
