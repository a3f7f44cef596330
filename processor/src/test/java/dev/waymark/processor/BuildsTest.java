package dev.waymark.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sources and builds of unusual shapes, each of which is compiled and then run. */
class BuildsTest {
  private static final String GET =
      "class Main { static Object run() { return AppRouter.builder().build().handle(Request.of(HttpMethod.GET, %s)).bodyText(); } }";
  private static final String APP = "@WebApp(routes = Routes.class) class App {}";

  @TempDir Path folder;

  private Object get(String target, String... sources) throws Exception {
    return Build.in(folder)
        .source(sources)
        .source(GET.formatted(target))
        .compile()
        .assertClean()
        .run("app.Main");
  }

  @Test
  void routesAndStatesFromAJarKeepTheirNamesAndNullness() throws Exception {
    Compiled jar =
        Build.in(folder)
            .source(
                "package lib; @QueryState public record Paging(@Default(\"1\") @Range(min = 1) int page, @Nullable String after) {}",
                """
                package lib; @QueryState public final class Sorting {
                  @Param("by") private final String column;
                  public Sorting(@Nullable String column) { this.column = column; }
                  public String getColumn() { return column; }
                }""",
                """
                package lib; @Route("/lib") public interface Api {
                  @Route("/{owner}/{id}") String show(long id, String owner, @Param @Nullable String note, Paging paging);
                }""")
            .compile()
            .assertClean();
    Compiled app =
        Build.in(folder)
            .library(jar)
            .source(
                "@QueryState record Search(@Flatten lib.Paging paging, lib.Sorting sort) {}",
                """
                class Routes implements lib.Api {
                  public String show(long a, String b, String c, lib.Paging d) { return a + b + c + d; }
                  @Route("/search") String search(Search search) { return search.sort().getColumn() + search.paging(); }
                }""",
                APP,
                """
                class Main { static Object run() {
                  Router router = AppRouter.builder().build();
                  return List.of(
                      router.handle(Request.of(HttpMethod.GET, "/lib/me/7?page=2")).bodyText(),
                      router.handle(Request.of(HttpMethod.GET, "/search?sort.by=x&after=y")).bodyText(),
                      RoutesLinks.search().toString());
                } }""")
            .compile()
            .assertClean();
    assertThat(app.run("app.Main"))
        .isEqualTo(
            List.of("7menullPaging[page=2, after=null]", "xPaging[page=1, after=y]", "/search"));
  }

  @Test
  void aRouterRefusesRoutesThatChangedAfterIt() throws Exception {
    String routes = "public class Routes { %s @Route public String get() { return \"%s\"; } }";
    Compiled before = Build.in(folder).source(routes.formatted("", "old")).compile();
    Compiled app =
        Build.in(folder)
            .library(before)
            .source(APP, GET.formatted("\"/\""))
            .compile()
            .assertClean();

    Compiled newBody = Build.in(folder).source(routes.formatted("", "new")).compile();
    Compiled newGuard =
        Build.in(folder).source(routes.formatted("@Use(ETags.class)", "new")).compile();

    assertThat(app.runningWith(newBody).run("app.Main")).isEqualTo("new");
    assertThatThrownBy(() -> app.runningWith(newGuard).run("app.Main"))
        .hasMessageContaining("recompile the @WebApp");
  }

  @Test
  void aLinksClassDoesNotLoadItsHandlerClass() throws Exception {
    Compiled compiled =
        Build.in(folder)
            .source(
                "class Routes { @Route(\"/{id}\") void get(long id) {} }",
                "class Main { static Object run() { return RoutesLinks.get(1).toString(); } }")
            .compile()
            .assertClean();
    Files.delete(compiled.classes().resolve("app/Routes.class"));
    assertThat(compiled.run("app.Main")).isEqualTo("/1");
  }

  @Test
  void signaturesMayUseGeneratedTypes() throws Exception {
    assertThat(
            get(
                "RoutesLinks.get()",
                "@QueryState record Page(@Default(\"1\") int n) {}",
                "class Routes { @Route String get(@Context Optional<PageBinder.Builder> builder) { return \"\" + builder; } }",
                APP))
        .isEqualTo("Optional.empty");
  }

  @Test
  void textThatMeansSomethingInSourceStaysText() throws Exception {
    assertThat(
            get(
                "RoutesLinks.get(\"A/\", \"v\")",
                """
                class Routes {
                  /** Ends with * / and has "quotes", $L and é. */
                  @Route("/a*/$L\\"\\\\u000a<b>@/{target:\\\\u0041*/}")
                  String get(String target, @Param("*/$N\\n") String call) { return target + call; }
                }""",
                APP))
        .isEqualTo("A/v");
  }

  @Test
  void typesMayShareTheNamesThatGeneratedCodeUses() throws Exception {
    assertThat(
            get(
                "RoutesLinks.call(new Field(1), new Builder(new Call(\"c\"), Values.A))",
                "record Field(int value) {}",
                "record Call(java.lang.String value) {}",
                "enum Values { A }",
                "class Exception {}",
                "class Import implements Middleware { public Response handle(Request r, Handler next) throws java.lang.Exception { return next.handle(r); } }",
                "@QueryState record Builder(Call call, Values values) {}",
                "class Routes { @Use(Import.class) @Route(\"/{route}\") String call(Field route, Builder builder) { return route + \" \" + builder; } }",
                APP))
        .isEqualTo("Field[value=1] Builder[call=Call[value=c], values=A]");
  }

  @Test
  void theDefaultPackageWorks() throws Exception {
    Compiled compiled =
        Build.in(folder)
            .source(
                "package; class Routes { @Route(\"/{id}\") String get(long id) { return \"got \" + id; } }",
                "package; " + APP,
                "package; " + GET.formatted("RoutesLinks.get(3)"))
            .compile()
            .assertClean();
    assertThat(compiled.run("Main")).isEqualTo("got 3");
  }

  @Test
  void deprecatedHandlersGiveNoWarning() throws Exception {
    assertThat(
            get(
                "\"/\"",
                APP,
                "class Routes { @Deprecated(forRemoval = true) @Route String get() { return \"old\"; } }"))
        .isEqualTo("old");
  }

  @Test
  void aWebSocketRouteGetsAWebSocketLink() throws Exception {
    Compiled compiled =
        Build.in(folder)
            .source(
                "class Routes { @Route(\"/rooms/{id}\") WebSocket join(long id, @Param String as) { return new WebSocket() {}; } }",
                APP,
                "class Main { static Object run() { return RoutesLinks.join(1, \"a b\").on(Uri.parse(\"https://x.test\")).toString(); } }")
            .compile()
            .assertClean();
    assertThat(compiled.run("app.Main")).isEqualTo("wss://x.test/rooms/1?as=a%20b");
  }

  @Test
  void oneClassMayHaveMoreRoutesThanOneGeneratedClassCanHold() throws Exception {
    String handlers =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    "@Route(\"/r%1$d/{id}\") @Cors(maxAge = %1$d) String r%1$d(long id, @Param @Default(\"%1$d\") int p) { return id + \" %1$d \" + p; }\n"
                        .formatted(i))
            .collect(joining());
    String main =
        """
        class Main { static Object run() {
          Router router = AppRouter.builder().build();
          return List.of(RoutesLinks.r0(1), RoutesLinks.r500(2, 3), RoutesLinks.r999(4)).stream()
              .map(link -> router.handle(Request.of(HttpMethod.GET, link)).bodyText()).toList();
        } }""";
    Compiled compiled =
        Build.in(folder)
            .source("class Routes {" + handlers + "}", APP, main)
            .compile()
            .assertClean();
    assertThat(compiled.run("app.Main")).isEqualTo(List.of("1 0 0", "2 500 3", "4 999 999"));
  }

  @Test
  void aDefaultThatOnlyRunTimeCanCheckFailsWhenTheRouterIsBuilt() {
    assertThatThrownBy(
            () ->
                get(
                    "\"/\"",
                    "class Routes { @Route void get(@Param @Default(\"x\") MonthDay day) {} }",
                    APP))
        .hasStackTraceContaining("the @Default \"x\" of day does not parse");
  }

  @Test
  void theSameSourcesGiveTheSameFiles() throws IOException {
    List<String> sources =
        new ArrayList<>(
            List.of(
                "@QueryState record Page(@Default(\"1\") int n, Set<DayOfWeek> days) {}",
                "@Cors class Routes { /** Lists. */ @Route List<Page> get(Page page) { return null; } @Route(\"/b\") @Use(ETags.class) void b() {} }",
                APP));
    Map<String, String> first =
        Build.in(folder).source(sources.toArray(String[]::new)).compile().assertClean().outputs();
    Collections.reverse(sources);
    assertThat(Build.in(folder).source(sources.toArray(String[]::new)).compile().outputs())
        .isEqualTo(first);
    assertThat(first)
        .containsKeys("app/PageBinder.java", "app/RoutesLinks.java", "app/AppRouter.java");
  }
}
