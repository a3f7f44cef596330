package dev.waymark.processor.write.openapi;

import com.palantir.javapoet.ClassName;
import dev.waymark.middleware.CrossOriginProtection;
import dev.waymark.middleware.IpAllowList;
import dev.waymark.middleware.RateLimit;
import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.model.Outcomes;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.write.openapi.ProblemResponses.Answer;
import java.util.List;

/** Writes operations, and collects the components that they refer to. */
final class Operations {
  private static final List<ClassName> FORBIDDING =
      List.of(ClassName.get(CrossOriginProtection.class), ClassName.get(IpAllowList.class));
  private static final ClassName RATE_LIMIT = ClassName.get(RateLimit.class);

  private final AppModel app;
  private final ApiNotes notes;
  private final JsonSchemas schemas;
  private final ProblemResponses problems;
  private final Names operationIds = new Names();
  private final SecuritySchemes schemes = new SecuritySchemes();

  Operations(AppModel app, ApiNotes notes, JsonSchemas schemas) {
    this.notes = notes;
    this.app = app;
    this.problems = new ProblemResponses(app.errors());
    this.schemas = schemas;
  }

  Tree operation(ServedClass owner, ServedRoute served, List<String> pathNames) {
    RouteModel route = served.route();
    Javadoc doc = Javadoc.parse(route.doc());
    Inputs inputs = new Inputs(served, doc, notes, schemas);
    List<MiddlewareModel> chain = app.chain(served);

    String description = Prose.details(doc.body());
    if (!doc.tag("deprecated").isEmpty()) {
      description += "\n\nDeprecated: " + Prose.markdown(doc.tag("deprecated"));
    }
    Responses responses = new Responses(schemas, problems);
    addResult(route, Prose.markdown(doc.tag("return")), responses);
    app.failures(served).forEach(responses::add);
    addFailures(route, chain, responses);
    return Tree.of("tags", List.of(owner.declaration().type().shortName()))
        .putIfAny("summary", Prose.summary(doc.body()))
        .putIfAny("description", description.strip())
        .put("operationId", operationIds.claim(owner.nameOf(route)))
        .putIfAny("deprecated", route.deprecated())
        .putIfAny("parameters", inputs.parameters(pathNames))
        .putIfAny("requestBody", inputs.body())
        .put("responses", responses.tree())
        .putIfAny("security", schemes.requirements(chain));
  }

  private void addResult(RouteModel route, String doc, Responses responses) {
    ResultModel result = route.result();
    Outcomes outcomes = result.outcomes();
    int status = outcomes.status();
    for (Outcomes.Case each : outcomes.cases()) {
      responses.add(
          each.status(),
          or(Prose.markdown(Javadoc.parse(each.doc()).body()), each.raw().simpleName() + "."));
      if (each.hasBody()) {
        responses.addBody(
            each.status(), "application/json", schemas.of(route.answering(each.type())));
      }
      addPossibleLocation(outcomes, each.status(), responses);
    }
    if (!outcomes.cases().isEmpty()) {
      return;
    }
    String said =
        or(
            doc,
            switch (status) {
              case 201 -> "Created.";
              case 202 -> "Accepted.";
              default -> result.kind() == ResultModel.Kind.NOTHING ? "Done." : "OK.";
            });
    addPossibleLocation(outcomes, status, responses);
    switch (result.kind()) {
      case NOTHING -> responses.add(status, said);
      case RESPONSE ->
          responses.add("default", or(doc, "The handler chooses the status and the body."));
      case WEB_SOCKET -> responses.add(status, or(doc, "A WebSocket is open."));
      case TEXT ->
          responses.add(status, said).addBody(status, "text/plain", Tree.of("type", "string"));
      case JSON ->
          responses
              .add(status, said)
              .addBody(status, "application/json", schemas.of(route.answering(result.type())));
      case EVENTS ->
          responses
              .add(status, or(doc, "A stream of server-sent events."))
              .addBody(status, "text/event-stream", events(route));
      case LINK -> responses.add(status, or(doc, "See the `Location`.")).addLocation(status, true);
    }
  }

  /** Describes a stream as OpenAPI 3.2 does, in words that 3.1 has: as an array of its events. */
  private Tree events(RouteModel route) {
    ResultModel result = route.result();
    Tree data = Tree.of("type", "string");
    result
        .jsonTypes()
        .forEach(
            type ->
                data.put("contentMediaType", "application/json")
                    .put("contentSchema", schemas.of(route.answering(type))));
    Tree event =
        Tree.of("type", "object")
            .put("required", List.of("data"))
            .put("properties", Tree.of("id", Tree.of("type", "string")).put("data", data));
    return Tree.of("type", "array").put("items", event);
  }

  private static void addPossibleLocation(Outcomes outcomes, int status, Responses responses) {
    if (outcomes.withHeaders()
        && (status == 201 || status == 202 || (status / 100 == 3 && status != 304))) {
      responses.addLocation(status, false);
    }
  }

  private static String or(String doc, String fallback) {
    return doc.isEmpty() ? fallback : doc;
  }

  private void addFailures(RouteModel route, List<MiddlewareModel> chain, Responses responses) {
    List<FromBody> bodies = route.parameters(FromBody.class);
    boolean form = !route.parameters(ParameterModel.FromForm.class).isEmpty();
    boolean body = form || !bodies.isEmpty();
    boolean typedBody = form || bodies.stream().anyMatch(b -> b.format() == FromBody.Format.JSON);
    boolean keys = !route.parameters(ParameterModel.Keyed.class).isEmpty();
    boolean variables = !route.template().value().variables().isEmpty();
    ResultModel.Kind kind = route.result().kind();

    responses.addIf(keys || body, Answer.BAD_REQUEST);
    responses.addIf(
        chain.stream().anyMatch(step -> step.credentials().isPresent()), Answer.UNAUTHORIZED);
    responses.addIf((keys || body) && app.errors().invalidStatus() != 400, Answer.INVALID);
    responses.addIf(FORBIDDING.stream().anyMatch(builtIn -> has(chain, builtIn)), Answer.FORBIDDEN);
    responses.addIf(variables || route.result().mayBeAbsent(), Answer.NOT_FOUND);
    responses.addIf(body, Answer.CONTENT_TOO_LARGE);
    responses.addIf(typedBody, Answer.UNSUPPORTED_MEDIA_TYPE);
    responses.addIf(kind == ResultModel.Kind.WEB_SOCKET, Answer.UPGRADE_REQUIRED);
    responses.addIf(has(chain, RATE_LIMIT), Answer.TOO_MANY_REQUESTS);
    responses.addIf(kind != ResultModel.Kind.RESPONSE, Answer.FAILURE);
  }

  private static boolean has(List<MiddlewareModel> chain, ClassName builtIn) {
    return chain.stream().anyMatch(step -> step.supertypes().contains(builtIn));
  }

  /** Returns what the operations so far refer to. */
  Tree components() {
    Tree responses = problems.components(schemas);
    return Tree.of("schemas", problems.addSchema(schemas.components()))
        .putIfAny("responses", responses)
        .putIfAny("securitySchemes", schemes.components());
  }
}
