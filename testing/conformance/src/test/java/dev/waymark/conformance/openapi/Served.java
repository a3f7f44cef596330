package dev.waymark.conformance.openapi;

import com.networknt.schema.Error;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The library's router, and the document that it serves. */
final class Served {
  private static final Router ROUTER = LibraryRouter.builder().build();
  static final JsonNode DOCUMENT = json(get("/openapi.json").bodyText());

  private Served() {}

  static Response get(String target) {
    return send(HttpMethod.GET, target);
  }

  static Response send(HttpMethod method, String target) {
    return ROUTER.handle(Request.of(method, target));
  }

  static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }

  static JsonNode operation(String method, String path) {
    return DOCUMENT.required("paths").required(path).required(method);
  }

  /** Returns the schema that an operation gives for a response. */
  static JsonNode schemaOf(JsonNode operation, Response response) {
    JsonNode described = operation.required("responses").required("" + response.status());
    if (described.has("$ref")) {
      described = DOCUMENT.requiredAt(described.get("$ref").asString().substring(1));
    }
    return described
        .required("content")
        .required(response.header("Content-Type").orElseThrow())
        .required("schema");
  }

  static List<Error> violations(JsonNode schema, JsonNode value) {
    ObjectNode root = schema.deepCopy().asObject().set("components", DOCUMENT.get("components"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(root)
        .validate(
            value,
            context -> context.executionConfig(config -> config.formatAssertionsEnabled(true)));
  }
}
