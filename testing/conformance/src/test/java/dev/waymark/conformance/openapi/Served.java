package dev.waymark.conformance.openapi;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The library's router, and the document that it serves. */
final class Served {
  static final ApiDocument API = ApiDocument.of(Library.class);
  private static final Router ROUTER = LibraryRouter.builder().build();
  static final JsonNode DOCUMENT = json(get("/openapi.json").bodyText());

  private Served() {}

  static Response get(String target) {
    return ROUTER.handle(Request.of(HttpMethod.GET, target));
  }

  /** Returns an answer that the document allows. */
  static Response send(HttpMethod method, String target) {
    return API.checking(ROUTER).handle(Request.of(method, target));
  }

  static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }

  static JsonNode operation(String method, String path) {
    return DOCUMENT.required("paths").required(path).required(method);
  }
}
