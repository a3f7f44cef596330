package dev.waymark.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import dev.waymark.processor.testing.GitHubRoutes;
import dev.waymark.routing.Router;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The documents under unusual builds. What they say of running code is tested in conformance. */
class OpenApiBuildsTest {
  private static final String APP = "@WebApp(routes = Routes.class) class App {}";
  private static final String SERVED = "@OpenApi(serve = true) " + APP;
  private static final String ROUTES = "class Routes { @Route void get() {} }";
  private static final String STATUS =
      """
      public class Main {
        public static Object run() {
          return AppRouter.builder().build().handle(Request.of(HttpMethod.GET, "/openapi.json")).status();
        }
      }
      """;

  @TempDir Path folder;

  private static JsonObject valid(Compiled compiled, String app) throws IOException {
    Map<String, String> files = compiled.assertClean().outputs();
    String json = files.get("META-INF/waymark/" + app + "/openapi.json");
    String yaml = files.get("META-INF/waymark/" + app + "/openapi.yaml");
    SwaggerParseResult fromJson = new OpenAPIV3Parser().readContents(json);
    SwaggerParseResult fromYaml = new OpenAPIV3Parser().readContents(yaml);
    assertThat(fromJson.getMessages()).isEmpty();
    assertThat(fromYaml.getMessages()).isEmpty();
    assertThat(fromYaml.getOpenAPI()).isNotNull().isEqualTo(fromJson.getOpenAPI());
    return JsonParser.parseString(json).getAsJsonObject();
  }

  private static JsonElement at(JsonElement root, String... keys) {
    JsonElement found = root;
    for (String key : keys) {
      assertThat(found.getAsJsonObject().keySet()).contains(key);
      found = found.getAsJsonObject().get(key);
    }
    return found;
  }

  private static Set<String> schemas(JsonObject document) {
    return at(document, "components", "schemas").getAsJsonObject().keySet();
  }

  @Test
  void swaggerParserReportsNothingOnTheGitHubRoutesAndTwoBuildsAgree() throws IOException {
    String source = GitHubRoutes.source(GitHubRoutes.read(), "");
    Compiled compiled = Build.in(folder).source(source).compile();

    assertThat(at(valid(compiled, "app.GitHub"), "paths").getAsJsonObject().asMap().values())
        .flatMap(item -> item.getAsJsonObject().keySet())
        .hasSize(239)
        .doesNotContain("x-waymark-routes");
    assertThat(Build.in(folder).source(source).compile().outputs()).isEqualTo(compiled.outputs());
  }

  @Test
  void routesThatOpenApiCannotTellApartShareOnePath() throws IOException {
    String routes =
        """
        class Routes {
          @Route("/v/{id:[0-9]+}") void a(long id) {}
          @Route("/v/{name}") void b(String name) {}
          @Route(value = "/v/{key}", method = HttpMethod.DELETE) void c(String key) {}
        }
        """;
    JsonElement paths =
        at(valid(Build.in(folder).source(routes, APP).compile(), "app.App"), "paths");

    assertThat(paths.getAsJsonObject().keySet()).containsExactly("/v/{id}");
    assertThat(at(paths, "/v/{id}", "delete", "parameters").toString()).contains("\"name\":\"id\"");
    assertThat(
            at(paths, "/v/{id}", "x-waymark-routes", "GET /v/{name}", "operationId").getAsString())
        .isEqualTo("Routes.b");
  }

  @Test
  void routesFromAJarKeepTheirJavadocAndTheirNullsAreAllowed() throws IOException {
    Compiled library =
        Build.in(folder)
            .source(
                "record Note(@Nullable String text) {}",
                "/** Q.\n@param page which page */ @QueryState record Query(int page) {}",
                "class Routes { /** Shows a note. */ @Route Note get(Query q) { return null; } }")
            .compile();
    JsonObject document = valid(Build.in(folder).library(library).source(APP).compile(), "app.App");

    assertThat(at(document, "paths", "/", "get").toString())
        .contains("Shows a note.", "which page");
    assertThat(at(document, "components", "schemas", "Note", "properties", "text", "type"))
        .hasToString("[\"string\",\"null\"]");
  }

  @Test
  @DisabledIfSystemProperty(
      named = "waymark.compiler.old",
      matches = "true",
      disabledReason = "Eclipse up to 3.40 aborts when it meets the missing class")
  void aClassThatIsMissingBehindAJarFailsNothing() throws IOException {
    Compiled library =
        Build.in(folder)
            .source("record Gone() {}", "record Note(Gone gone, int size) {}")
            .compile();
    Files.delete(library.classes().resolve("app/Gone.class"));
    Compiled compiled =
        Build.in(folder)
            .library(library)
            .source("class Routes { @Route Note get() { return null; } }", APP)
            .compile();

    assertThat(at(valid(compiled, "app.App"), "components", "schemas", "Note", "properties"))
        .hasToString("{\"gone\":{},\"size\":{\"type\":\"integer\",\"format\":\"int32\"}}");
  }

  @Test
  void endlessGenericsClashingNamesAndGeneratedTypesFailNothing() throws IOException {
    Compiled compiled =
        Build.in(folder)
            .source(
                "record Nest<T>(T value, Nest<List<T>> deeper, Nest<Nest<T>> wider) {}",
                "record Problem(int größe) {}",
                "interface Menu { record Café() {} }",
                "@SuppressWarnings(\"serial\") class Tree extends ArrayList<Tree> {}",
                "package other; public record Tree() {}",
                "record All(Nest<String> a, Problem b, Menu.Café c, Tree d, other.Tree e, AppRouter f) {}",
                "class Routes { @Route All get() { return null; } }",
                APP)
            .compile();

    assertThat(schemas(valid(compiled, "app.App")))
        .contains("NestOfString", "NestOfListOfString", "Problem", "app.Problem", "Caf_")
        .contains("app.Tree", "other.Tree", "AppRouter");
  }

  @Test
  void applicationsOfOneNameKeepTheirOwnDocuments() throws IOException {
    Compiled compiled =
        Build.in(folder)
            .source(
                ROUTES, APP, "package b; " + ROUTES, "package b; @OpenApi(version = \"08\") " + APP)
            .compile();

    assertThat(at(valid(compiled, "app.App"), "info", "version").getAsString())
        .isEqualTo("unversioned");
    assertThat(compiled.outputs().get("META-INF/waymark/b.App/openapi.yaml"))
        .contains("version: '08'");
  }

  @Test
  void withoutTheOptInNothingIsServedOrLoaded() throws Exception {
    Compiled compiled = Build.in(folder).source(ROUTES, "@OpenApi " + APP, STATUS).compile();

    assertThat(compiled.run("app.Main")).isEqualTo(404);
    assertThat(compiled.outputs().get("app/AppRouter.java")).doesNotContain("Documents", "openapi");
  }

  @Test
  void aDocumentThatWasNotPackagedStopsTheStart() throws IOException {
    Compiled compiled = Build.in(folder).source(ROUTES, SERVED, STATUS).compile();
    Files.delete(compiled.classes().resolve("META-INF/waymark/app.App/openapi.yaml"));

    assertThatThrownBy(() -> compiled.run("app.Main"))
        .hasMessageContaining("package /META-INF/waymark/app.App/openapi.yaml with app.AppRouter");
  }

  @Test
  void aModuleThatOpensNothingServesItsDocuments() throws Exception {
    Path classes = Build.in(folder).source(ROUTES, SERVED, STATUS).compile().classes();
    Path runtime =
        Path.of(Router.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module app { requires dev.waymark.runtime; exports app; }");
    String[] arguments = {
      "-proc:none", "-p", runtime.toString(), "-d", classes.toString(), descriptor.toString()
    };
    assertThat(javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
        .isZero();

    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(classes, runtime), ModuleFinder.of(), Set.of("app"));
    Class<?> main =
        ModuleLayer.boot()
            .defineModulesWithManyLoaders(modules, ClassLoader.getPlatformClassLoader())
            .findLoader("app")
            .loadClass("app.Main");

    assertThat(main.getModule().isNamed()).isTrue();
    assertThat(main.getMethod("run").invoke(null)).isEqualTo(200);
  }

  @Test
  void aRegexThatOnlyJavaReadsIsDescribedAndIsNoPattern() throws IOException {
    String routes = "class Routes { @Route(\"/{tag:[a-z]++}\") void get(String tag) {} }";
    JsonObject document = valid(Build.in(folder).source(APP).source(routes).compile(), "app.App");
    JsonElement tag = at(document, "paths", "/{tag}", "get", "parameters").getAsJsonArray().get(0);

    assertThat(at(tag, "description").getAsString()).endsWith("    [a-z]++");
    assertThat(at(tag, "schema").getAsJsonObject().keySet()).containsExactly("type");
  }
}
