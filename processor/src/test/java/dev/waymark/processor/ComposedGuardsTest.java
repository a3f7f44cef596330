package dev.waymark.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import dev.waymark.processor.testing.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guard annotations that users compose, compiled with the application or ahead of it. */
class ComposedGuardsTest {
  private static final String STEPS =
      """
      public class Steps {
        public static Response note(String word, Request request, Handler next) throws Exception {
          Response response = next.handle(request);
          return response.withHeader("Ran", word + response.header("Ran").map(" "::concat).orElse(""));
        }
        public static class A implements Middleware {
          public Response handle(Request r, Handler next) throws Exception { return note("a", r, next); }
        }
        public static class B implements Middleware {
          public Response handle(Request r, Handler next) throws Exception { return note("b", r, next); }
        }
        @Requires(Role.class) public static class Check implements Middleware {
          public Response handle(Request r, Handler next) throws Exception {
            return note(r.context(Role.class).value(), r, next);
          }
        }
        @Use(A.class) public @interface UseA {}
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        @Use(B.class) public @interface UseB {}
        @UseA @UseB public @interface Both {}
        @Both @Loop public @interface Loop {}
        @java.lang.annotation.Repeatable(Roles.class)
        @Use({A.class, Check.class}) public @interface Role { String value() default "user"; }
        public @interface Roles { Role[] value(); }
        @Role("admin") public @interface Admin {}
        @Cors(origins = "https://a.test") public @interface ForA {}
        @ForA public @interface Partner {}
        @NoCors public @interface Private {}
      }
      """;

  private static final String APP =
      """
      @WebApp(routes = Routes.class) class App {
        static Object run() {
          Response answer = AppRouter.builder().build().handle(Request.of(HttpMethod.GET, "/").withHeader("Origin", "https://a.test"));
          return answer.header("Ran").orElse("") + answer.header("Access-Control-Allow-Origin").map(origin -> "cors").orElse("");
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                | @UseA                        | a
      @UseB                     | @UseA                        | b a
      @Loop                     |                              | a b
                                | @UseA @UseB                  | a b
                                | @UseB @Use(A.class)          | b a
      @Use(A.class) @UseB       | @Both                        | a b
                                | @Role                        | a user
      @Role("staff")            | @Admin                       | a staff admin
      @Admin                    | @Role("admin")               | a admin
                                | @Role("x") @Role("y")        | a x y
      @Partner                  |                              | cors
      @Partner                  | @Private                     | ''
                                | @Partner @NoCors             | ''
      @NoCors                   | @Partner @UseA               | acors
      """)
  void theyRunInTheOrderWritten(String onClass, String onMethod, String ran) throws Exception {
    String routes =
        "import app.Steps.*; "
            + Objects.toString(onClass, "")
            + " class Routes { "
            + Objects.toString(onMethod, "")
            + " @Route void get() {} }";
    assertThat(Build.in(folder).source(STEPS, routes, APP).compile().assertClean().run("app.App"))
        .isEqualTo(ran);

    Compiled steps = Build.in(folder).source(STEPS).compile().assertClean();
    Compiled library = Build.in(folder).library(steps).source(routes).compile().assertClean();
    assertThat(
            Build.in(folder)
                .library(steps)
                .library(library)
                .source(APP)
                .compile()
                .assertClean()
                .run("app.App"))
        .isEqualTo(ran);
  }

  @ParameterizedTest
  @CsvSource({"@Steps.UseA", "@Use(Steps.A.class)"})
  void aMethodThatOnlyASubclassMakesAHandlerMayHaveAGuard(String guard) throws Exception {
    String api = "interface Api { @Route void get(); }";
    String routes = "class Routes extends Base implements Api {}";
    String base = "class Base { " + guard + " public void get() {} }";
    Compiled compiled = Build.in(folder).source(STEPS, api, base, routes, APP).compile();
    assertThat(compiled.assertClean().run("app.App")).isEqualTo("a");

    String overload = "class Base { public void get() {} " + guard + " public void get(int x) {} }";
    Compiled amiss = Build.in(folder).source(STEPS, api, overload, routes, APP).compile();
    assertThat(List.of(amiss.errors(), amiss.warnings()).toString()).contains("has no @Route");
  }

  @Test
  void everyKindOfValueArrivesAndEqualsWhatReflectionGives() throws Exception {
    Compiled compiled =
        Build.in(folder)
            .source(
                """
                @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
                @Use(Compare.class) @interface All {
                  String text(); char c() default '\\''; byte b() default -1; short s() default 2; int[] i() default 3;
                  long l() default Long.MIN_VALUE; float f() default Float.NaN; double[] d() default {1e-300, -1 / 0.0};
                  boolean z() default true; DayOfWeek[] days() default {}; Class<?> type() default int[].class;
                  Class<? extends Number>[] types() default Long.class; Deprecated[] nested() default @Deprecated(since = "1");
                }
                """,
                """
                @Requires(All.class) class Compare implements Middleware {
                  public Response handle(Request request, Handler next) throws Exception {
                    All given = request.context(All.class), real = Routes.class.getAnnotation(All.class);
                    given.i()[0] = 4;
                    return next.handle(request).withHeader("Ran", given.equals(real) + " " + real.equals(given) + " " + (real.hashCode() == given.hashCode()));
                  }
                }
                """,
                "@All(text = \"\\\"$L*/\\n\", days = DayOfWeek.MONDAY) class Routes { @Route void get(@Context All all) {} }",
                APP)
            .compile();
    assertThat(compiled.assertClean().run("app.App")).isEqualTo("true true true");
  }

  @Test
  void requiresAndProvidesComposeToo() throws IOException {
    String common =
        "class Kit { @Requires(String.class) @interface Named {} @Provides(String.class) @interface Naming {}"
            + " @Naming static class Name implements Middleware { public Response handle(Request r, Handler n) { return null; } } }";
    Build.in(folder)
        .source(
            common, APP, "class Routes { @Use(Kit.Name.class) @Kit.Named @Route void get() {} }")
        .compile()
        .assertClean();
    new Mistake(
            ErrorCode.MISSING_CONTEXT,
            "String.class",
            "Routes.get needs a String",
            common,
            APP,
            "class Routes { @Kit.Named @Route void get() {} }")
        .assertReported(folder);
  }
}
