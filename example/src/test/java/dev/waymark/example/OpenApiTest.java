package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.waymark.client.ClientConfig;
import dev.waymark.example.api.CatalogApi;
import dev.waymark.example.api.CatalogApiClient;
import dev.waymark.example.catalog.Category;
import dev.waymark.example.catalog.ProductQuery;
import dev.waymark.example.catalog.ProductQueryBinder;
import dev.waymark.jetty.JettyServer;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The shop's OpenAPI document and its generated client, against the running shop. */
class OpenApiTest {
  private static final Fixture SHOP = new Fixture();
  private static final JettyServer SERVER = JettyServer.start(SHOP.router, 0);
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  private static HttpResponse<String> get(String target) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(SERVER.uri().resolve(target).toJavaUri()).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/openapi.json", "/openapi.yaml"})
  void swaggerParserReportsNothing(String path) throws Exception {
    var result = new OpenAPIV3Parser().readContents(get(path).body());

    assertThat(result.getMessages()).isEmpty();
    assertThat(result.getOpenAPI().getComponents().getSecuritySchemes()).containsOnlyKeys("SignIn");
  }

  @ParameterizedTest
  @CsvSource({
    "/api/products, /api/products?size=48, 200",
    "/api/products, /api/products?q=no-such-tea, 200",
    "/api/products, /api/products?page=0&sort=up, 400",
    "/api/products/{slug}, /api/products/ember-mug, 200",
    "/api/products/{slug}, /api/products/no-such, 404",
    "/admin, /admin, 401"
  })
  void aLiveResponseFitsItsSchema(String path, String target, int status) throws Exception {
    JsonNode document = JsonMapper.shared().readTree(get("/openapi.json").body());
    HttpResponse<String> response = get(target);
    assertThat(response.statusCode()).isEqualTo(status);

    JsonNode listed =
        document.at("/paths/" + path.replace("/", "~1") + "/get/responses").required("" + status);
    JsonNode described =
        listed.has("$ref") ? document.at(listed.get("$ref").asString().substring(1)) : listed;
    JsonNode content =
        described
            .required("content")
            .required(response.headers().firstValue("Content-Type").orElseThrow());
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(
                content
                    .get("schema")
                    .asObject()
                    .deepCopy()
                    .set("components", document.get("components")));

    assertThat(schema.validate(JsonMapper.shared().readTree(response.body()))).isEmpty();
    assertThat(schema.validate(JsonMapper.shared().readTree("{}"))).isNotEmpty();
  }

  @Test
  void theGeneratedClientGetsWhatTheCatalogHas() {
    CatalogApi api = new CatalogApiClient(ClientConfig.of(SERVER.uri()));
    ProductQuery query = ProductQueryBinder.builder().category(Category.TEA).pageSize(5).build();

    assertThat(api.search(query)).isEqualTo(SHOP.catalog.search(query));
    assertThat(api.product("ember-mug")).isPresent().isEqualTo(SHOP.catalog.find("ember-mug"));
    assertThat(api.product("no/such")).isEmpty();
  }

  @Test
  void ofTheWebJarOnlyWhatThePageNeedsIsServed() throws Exception {
    assertThat(get("/docs/swagger-ui.css").body()).contains(".swagger-ui");
    assertThat(get("/docs/index.html").statusCode()).isEqualTo(404);
  }
}
