package dev.waymark.conformance.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * An application's OpenAPI document, which real answers are validated against: the status, the
 * required headers, the media type and the body, formats included.
 *
 * <pre>{@code
 * ApiDocument.Checked shop = ApiDocument.of(Shop.class).checking(ShopRouter.builder().build());
 * shop.handle(request);   // fails the test if the document does not allow the answer
 * }</pre>
 */
public final class ApiDocument {
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final Pattern VARIABLE = Pattern.compile("\\{[^}]*\\}");

  /** What a router answers where no operation is reached. */
  private static final Set<Integer> UNROUTED = Set.of(308, 404, 405);

  private final JsonNode root;
  private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();

  private ApiDocument(JsonNode root) {
    this.root = root;
  }

  /** Returns the document that was generated for a {@code @WebApp}. */
  public static ApiDocument of(Class<?> app) {
    String file = "/META-INF/waymark/" + app.getCanonicalName() + "/openapi.json";
    try (InputStream in = app.getResourceAsStream(file)) {
      assertThat(in).as(file).isNotNull();
      return new ApiDocument(JsonMapper.shared().readTree(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonNode root() {
    return root;
  }

  /** Returns a router whose every answer is validated. */
  public Checked checking(Router router) {
    return new Checked(router);
  }

  /** A router under test. A server can serve it, and the test then asks for its failures. */
  public final class Checked implements Handler {
    private final Router router;
    private final List<String> failures = new ArrayList<>();

    private Checked(Router router) {
      this.router = router;
    }

    /** Returns the answer with its body buffered, and fails if the document does not allow it. */
    @Override
    public Response handle(Request request) {
      Response streamed = router.handle(request);
      Response response = streamed.withBody(ResponseBody.of(streamed.body().bytes()));
      List<String> violations = violations(request, response);
      synchronized (failures) {
        violations.forEach(each -> failures.add(request + ": " + each));
      }
      assertThat(violations)
          .as("%s answered %s %s", request, response, response.bodyText())
          .isEmpty();
      return response;
    }

    /** Returns all violations so far, since a server's thread cannot fail a test. */
    public List<String> failures() {
      synchronized (failures) {
        return List.copyOf(failures);
      }
    }
  }

  /** Returns what the document does not allow of an answer. It reads the response's body. */
  public List<String> violations(Request request, Response response) {
    List<JsonNode> operations = operations(request);
    if (operations.isEmpty()) {
      return UNROUTED.contains(response.status()) || request.method() == HttpMethod.OPTIONS
          ? List.of()
          : List.of("no operation is listed");
    }
    JsonNode responses = operations.get(0).required("responses");
    String status = Integer.toString(response.status());
    Optional<JsonNode> listed =
        Stream.of(status, status.charAt(0) + "XX", "default")
            .filter(responses::has)
            .map(key -> resolved(responses.get(key)))
            .findFirst();
    if (listed.isEmpty()) {
      return List.of("the status " + status + " is not listed");
    }
    List<String> violations = new ArrayList<>();
    for (Map.Entry<String, JsonNode> header : listed.get().path("headers").properties()) {
      if (header.getValue().path("required").asBoolean(false)
          && response.header(header.getKey()).isEmpty()) {
        violations.add("the header " + header.getKey() + " is missing");
      }
    }
    byte[] body = response.body().bytes();
    // The default stands for what no type tells, such as a bare 403 of the application's
    // middleware.
    boolean fallback = !responses.has(status) && !responses.has(status.charAt(0) + "XX");
    boolean open =
        fallback
            && (!listed.get().has("content") || (body.length == 0 && response.status() >= 400));
    if (request.method() != HttpMethod.HEAD && !open) {
      violations.addAll(ofContent(listed.get(), response.header("Content-Type"), body));
    }
    return violations;
  }

  /** Returns what the document does not allow of a request's body. */
  public List<String> violationsOfBody(Request request) {
    JsonNode body = operations(request).get(0).required("requestBody");
    byte[] bytes = request.body().bytes();
    return bytes.length == 0 && !body.path("required").asBoolean(false)
        ? List.of()
        : ofContent(body, request.header("Content-Type"), bytes);
  }

  private List<String> ofContent(JsonNode holder, Optional<String> contentType, byte[] body) {
    if (!holder.has("content")) {
      return body.length == 0 ? List.of() : List.of("there should be no body");
    }
    String type = contentType.orElse("").replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
    JsonNode content = holder.get("content").get(type);
    if (content == null) {
      return List.of("the media type '" + type + "' is not listed");
    } else if (!content.has("schema") || !(type.endsWith("json") || type.equals("text/plain"))) {
      return List.of();
    }
    JsonNode value =
        type.endsWith("json")
            ? JSON.readTree(body)
            : JSON.getNodeFactory().stringNode(new String(body, UTF_8));
    return violations(content.get("schema"), value);
  }

  /** Returns what a schema of this document does not allow of a value. */
  public List<String> violations(JsonNode schema, JsonNode value) {
    return compiled
        .computeIfAbsent(schema, this::compile)
        .validate(
            value,
            context -> context.executionConfig(config -> config.formatAssertionsEnabled(true)))
        .stream()
        .map(Error::toString)
        .toList();
  }

  private Schema compile(JsonNode schema) {
    ObjectNode whole = schema.deepCopy().asObject();
    return SCHEMAS.getSchema(whole.set("components", root.path("components")));
  }

  private JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? root.requiredAt(node.get("$ref").asString().substring(1)) : node;
  }

  /** Returns the operations whose path fits, those with the most literal text first. */
  private List<JsonNode> operations(Request request) {
    String method =
        request.method() == HttpMethod.HEAD
            ? "get"
            : request.method().name().toLowerCase(Locale.ROOT);
    return root.required("paths").properties().stream()
        .filter(item -> item.getValue().has(method))
        .filter(item -> fits(item.getKey(), item.getValue().get(method), request.encodedPath()))
        .sorted(
            Comparator.comparingInt(
                item -> -VARIABLE.matcher(item.getKey()).replaceAll("").length()))
        .map(item -> item.getValue().get(method))
        .toList();
  }

  /** OpenAPI has no variable that spans segments, so only its description tells one. */
  private static boolean fits(String template, JsonNode operation, String path) {
    String regex = "\\Q" + VARIABLE.matcher(template).replaceAll("\\\\E[^/]+\\\\Q") + "\\E";
    boolean rest = operation.path("parameters").toString().contains("One or more segments");
    return path.matches(regex + (rest ? "(/.+)?" : ""));
  }
}
