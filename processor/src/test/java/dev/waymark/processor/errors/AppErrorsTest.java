package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.DUPLICATE_ROUTE;
import static dev.waymark.processor.report.ErrorCode.INACCESSIBLE_TYPE;
import static dev.waymark.processor.report.ErrorCode.INVALID_CORS;
import static dev.waymark.processor.report.ErrorCode.LATE_CONTEXT;
import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;
import static dev.waymark.processor.report.ErrorCode.MISSING_CONTEXT;
import static dev.waymark.processor.report.ErrorCode.NAME_CLASH;
import static dev.waymark.processor.report.ErrorCode.NOT_PROCESSED;
import static dev.waymark.processor.report.ErrorCode.NO_ROUTES;
import static dev.waymark.processor.report.ErrorCode.TOO_LARGE;
import static dev.waymark.processor.report.ErrorCode.UNRESOLVED_TYPE;
import static dev.waymark.processor.report.ErrorCode.UNSERVED_GUARD;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import dev.waymark.processor.testing.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AppErrorsTest {
  private static final String APP = "@WebApp(routes = Routes.class) class App {}";
  private static final String USER = "record User() {}";
  private static final String SIGN_IN =
      "@Provides(User.class) interface SignIn extends Middleware {}";
  private static final String ADMINS =
      "@Requires(User.class) interface Admins extends Middleware {}";

  private static Mistake cors(String elements, String at, String text) {
    return new Mistake(
        INVALID_CORS,
        at,
        text,
        "class Routes {\n@Cors(" + elements + ")\n@Route void get() {} }",
        APP);
  }

  private static Mistake chain(ErrorCode code, String at, String text, String members) {
    return new Mistake(
        code, at, text, "class Routes {\n" + members + " }", APP, USER, SIGN_IN, ADMINS);
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        cors("origins = \"https://a.test/\"", "\"https", "write \"https://a.test\""),
        cors("origins = {\"https://ok.test\", \"a.test\"}", "\"a.test", "write \"https://a.test\""),
        cors(
            "origins = \"https://*.co.uk\"",
            "\"https",
            "public suffix co.uk; name your own domain"),
        cors("origins = \"https://*.github.io\"", "\"https", "public suffix github.io"),
        cors("origins = \"https://a*.test\"", "\"https", "misplaced star"),
        cors("originRegex = \"(\"", "\"(", "Unclosed group"),
        cors("credentials = true", "true", "any origin (\"*\"); list the origins"),
        cors("origins = \"null\", credentials = true", "true", "the origin \"null\""),
        cors(
            "origins = \"https://a.test\", headers = \"*\", credentials = true",
            "true",
            "the header wildcard"),
        cors(
            "origins = \"https://a.test\", exposedHeaders = \"*\", credentials = true",
            "true",
            "exposed header wildcard"),
        cors("headers = \"A, B\"", "\"A, B", "write each name on its own"),
        cors("methods = HttpMethod.TRACE", "HttpMethod.TRACE", "browsers never send TRACE"),
        cors("preflightStatus = 301", "301", "write 204"),
        chain(
            MISSING_CONTEXT,
            "user)",
            "Routes.get needs a User, which nothing provides. The chain is: Routes.get.",
            "@Route void get(\n@Context User user) {}"),
        chain(
            MISSING_CONTEXT,
            "Admins.class",
            "The chain is: Admins -> Routes.get",
            "@Use(Admins.class)\n@Route void get() {}"),
        chain(
            MISSING_CONTEXT,
            "User.class",
            "Routes.get needs a User",
            "@Requires(User.class)\n@Route void get() {}"),
        chain(
            LATE_CONTEXT,
            "Admins.class",
            "The chain is: Admins -> SignIn -> Routes.get. Move SignIn before Admins",
            "@Use({Admins.class, SignIn.class})\n@Route void get() {}"),
        chain(
            MISPLACED_ANNOTATION,
            "@Use",
            "the method has no @Route",
            "@Route void get() {}\n@Use(SignIn.class)\nvoid delete() {}"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@Use",
            "@WebApp(use = ...)",
            "@WebApp(routes = {})\n@Use(ETags.class) class App {}"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@Provides",
            "no Middleware",
            "@Provides(String.class)\nclass Plain {}"),
        new Mistake(
            UNSERVED_GUARD,
            "@Use",
            "App lists Routes and not Served",
            "interface Routes { @Route void get(); }",
            APP,
            "class Served implements Routes {\n@Use(ETags.class)\npublic void get() {} }"),
        new Mistake(
            DUPLICATE_ROUTE,
            "B.class",
            "B.get (GET /v/{id}) takes the same requests as A.get (GET /v/{key})",
            "class A { @Route(\"/v/{key}\") void get(String key) {} }",
            "class B { @Route(\"/v/{id}\") void get(long id) {} }",
            "@WebApp(routes = {A.class, B.class})\nclass App {}"),
        new Mistake(NO_ROUTES, "Routes.class", "take it off this list", "class Routes {}", APP),
        new Mistake(
            INACCESSIBLE_TYPE,
            "Guard.class",
            "generated code in app cannot use Guard, since it is not public",
            APP.replace("Routes", "lib.Routes"),
            "package lib; public class Routes {\n@Use(Guard.class)\n@Route void get() {} }",
            "package lib; interface Guard extends Middleware {}"),
        new Mistake(
            NAME_CLASH,
            "class Routes",
            "app.RoutesLinks cannot be generated",
            "class Routes { @Route void get() {} }",
            "class RoutesLinks {}"),
        tooManyInstances());
  }

  private static Mistake tooManyInstances() {
    String types =
        IntStream.range(0, 255)
            .mapToObj(i -> "interface M" + i + " extends Middleware {}")
            .collect(joining());
    String listed =
        IntStream.range(0, 255).mapToObj(i -> "App.M" + i + ".class").collect(joining(","));
    return new Mistake(
        TOO_LARGE,
        "class App",
        "254",
        "@WebApp(routes = {}, use = {" + listed + "})\nclass App {" + types + "}");
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void reportsOneTaggedErrorInItsPlace(Mistake mistake, @TempDir Path folder) throws IOException {
    mistake.assertReported(folder);
  }

  @Test
  void aClashWithARouteFromAJarNamesBoth(@TempDir Path folder) throws IOException {
    Compiled jar =
        Build.in(folder)
            .source("package lib; public class A { @Route(\"/v/{key}\") void get(String key) {} }")
            .compile()
            .assertClean();
    Compiled app =
        Build.in(folder)
            .library(jar)
            .source(
                "class B { @Route(\"/v/{id}\") void get(long id) {} }",
                "@WebApp(routes = {B.class, lib.A.class}) class App {}")
            .compile();
    assertThat(app.errors())
        .singleElement()
        .asString()
        .contains(DUPLICATE_ROUTE.tag(), "A.get (GET /v/{key})", "B.get (GET /v/{id})");
  }

  @Test
  void aJarThatWasNotProcessedIsNamed(@TempDir Path folder) throws IOException {
    Compiled jar =
        Build.in(folder)
            .processors()
            .source("class Routes { @Route void get() {} }")
            .compile()
            .assertClean();
    List<Compiled.Message> errors = Build.in(folder).library(jar).source(APP).compile().errors();
    assertThat(errors)
        .singleElement()
        .asString()
        .contains(NOT_PROCESSED.tag(), "app.Routes was compiled without");
    errors.get(0).assertAt("Routes.class");
  }

  @Test
  void aTypeThatNeverAppearsIsNamed(@TempDir Path folder) throws IOException {
    List<Compiled.Message> errors =
        Build.in(folder)
            .source("class Routes { @Route void get(\n@Param List<Missing> all) {} }")
            .compile()
            .errors();
    assertThat(errors)
        .filteredOn(error -> error.text().startsWith(UNRESOLVED_TYPE.tag()))
        .singleElement()
        .satisfies(
            error -> assertThat(error.text()).contains("Missing"), error -> error.assertAt("all)"));
  }
}
