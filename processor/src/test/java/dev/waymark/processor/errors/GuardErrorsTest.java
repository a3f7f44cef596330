package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.INVALID_CREDENTIALS;
import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;
import static dev.waymark.processor.report.ErrorCode.MISSING_CONTEXT;
import static dev.waymark.processor.report.ErrorCode.UNGUARDED_ROUTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Mistake;
import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code @WebApp(guard = ...)}, {@code @Public} and {@code @Credentials}. */
class GuardErrorsTest {
  private static final String APP =
      """
      @WebApp(routes = A.class, guard = {App.User.class, App.Robot.class}) class App {
        record User() {}
        record Robot() {}
        static class SignIn extends BearerAuth<User> {
          SignIn() { super(User.class, "a"); }
          protected Optional<User> authenticate(String token) { return Optional.empty(); }
        }
        @Credentials(optional = true) static class Maybe extends SignIn {}
        @Credentials(header = "X-Key") @Provides(Robot.class) static class Key implements Middleware {
          public Response handle(Request request, Handler next) { return null; }
        }
        @Public @interface Open {}
        @Use(SignIn.class) @interface SignedIn {}
      }
      """;

  @TempDir Path folder;

  static Stream<Mistake> mistakes() {
    return Stream.of(
        new Mistake(
            UNGUARDED_ROUTE,
            "remove()",
            "A.remove (DELETE /) has no guard: nothing gives it a User or Robot.",
            APP,
            "class A { @Route @Public void get() {}\n@Route(method = HttpMethod.DELETE) void remove() {} }"),
        new Mistake(
            UNGUARDED_ROUTE,
            "get()",
            "Maybe is optional",
            APP,
            "class A { @Route @Use(App.Maybe.class) void get() {} }"),
        new Mistake(
            UNGUARDED_ROUTE,
            "own()",
            "A.own",
            APP,
            "@Public class B { @Route void get() {} }",
            "class A extends B { @Route(\"/a\") void own() {} }"),
        new Mistake(
            MISSING_CONTEXT,
            "user)",
            "needs a User",
            APP,
            "class A { @Route @Public @Use(App.Maybe.class) void get(@Context App.User user) {} }"),
        new Mistake(MISPLACED_ANNOTATION, "@Public", "no routes", "@Public abstract class B {}"),
        new Mistake(
            MISPLACED_ANNOTATION, "@Public", "no @Route", "class B { @Public void get() {} }"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@Credentials",
            "no Middleware",
            "@Credentials(header = \"a\") class B {}"),
        new Mistake(
            INVALID_CREDENTIALS,
            "@Credentials",
            "just one",
            "@Credentials(header = \"a\", cookie = \"b\") interface B extends Middleware {}"),
        new Mistake(
            INVALID_CREDENTIALS,
            "@Credentials",
            "just one",
            "@Credentials(optional = true) interface B extends Middleware {}"),
        new Mistake(
            INVALID_CREDENTIALS,
            "\"a b\"",
            "cannot name a scheme",
            "@Credentials(scheme = \"a b\") interface B extends Middleware {}"),
        new Mistake(
            INVALID_CREDENTIALS,
            "true",
            "@Provides promises",
            "@Provides(String.class) @Credentials(cookie = \"a\", optional = true) interface B extends Middleware {}"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aForgottenGuardIsAnErrorThatNamesTheRoute(Mistake mistake) throws IOException {
    mistake.assertReported(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@App.SignedIn class A { @Route void get() {} }",
        "class A { @Use(App.Key.class) @Route void get() {} }",
        "class A { @App.Open @Route void get() {} }",
        "@Public class A { @Route void get() {} @App.SignedIn @Route(\"/me\") void me() {} }",
        "@Public class A implements B.Api {}"
      })
  void aGuardOrPublicAnywhereAroundARouteWillDo(String routes) throws IOException {
    Build.in(folder)
        .source(APP, routes, "class B { interface Api { @Route default void get() {} } }")
        .compile()
        .assertClean();
  }

  @Test
  void aPublicThatChangesNothingIsAWarning() throws IOException {
    new Slip(
            WarningCode.IGNORED_ANNOTATION,
            "@Public",
            "SignIn still guards A.get",
            APP,
            "@App.SignedIn class A { @Public @Route void get() {} }")
        .assertReported(folder);
    new Slip(
            WarningCode.IGNORED_ANNOTATION,
            "@Public",
            "no @WebApp(guard",
            "@WebApp(routes = A.class) class A { @Public @Route void get() {} }")
        .assertReported(folder);
  }

  @Test
  void theListingOfRoutesAndTheDocumentTellOpenRoutesFromGuardedOnes() throws IOException {
    Map<String, String> files =
        Build.in(folder)
            .source(
                APP,
                "class A { @Public @Route void get() {} @Use(App.Key.class) @Route(\"/me\") void me() {} }")
            .compile()
            .outputs();
    assertThat(
            files
                .get("META-INF/waymark/app.App.manifest")
                .lines()
                .filter(line -> line.contains("(public)")))
        .singleElement()
        .asString()
        .startsWith("\"/\" GET");
    assertThat(files.get("META-INF/waymark/app.App/openapi.yaml"))
        .containsOnlyOnce("- Key: []")
        .containsOnlyOnce("'401'")
        .contains("type: apiKey\n      in: header\n      name: X-Key");
  }
}
