package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.INVALID_CASES;
import static dev.waymark.processor.report.ErrorCode.INVALID_STATUS;
import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;
import static dev.waymark.processor.report.ErrorCode.UNSUPPORTED_TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import dev.waymark.processor.testing.Mistake;
import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StatusErrorsTest {
  @TempDir Path folder;

  private static Mistake handler(int status, String result, String text) {
    return new Mistake(
        INVALID_STATUS,
        "" + status,
        text,
        "class A { @Route @Status(" + status + ") " + result + " get() { throw new Error(); } }");
  }

  private static Mistake cases(ErrorCode code, String at, String text, String cases) {
    return new Mistake(
        code,
        at,
        text,
        "sealed interface R { " + cases + " }",
        "class A { @Route R get() { return null; } }");
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        handler(204, "int", "it has no body"),
        handler(304, "Result<String>", "it has no body"),
        handler(100, "void", "from 200 to 599"),
        handler(600, "String", "from 200 to 599"),
        handler(302, "void", "needs a Location"),
        handler(200, "Link", "a Link is sent as the Location"),
        handler(201, "Response", "a status of its own"),
        handler(404, "Optional<String>", "an absent result"),
        new Mistake(
            INVALID_STATUS, "200", "from 400 to 599", "@Status(200) class E extends Error {}"),
        new Mistake(
            INVALID_STATUS,
            "500",
            "from 400 to 499",
            "@WebApp(routes = A.class, invalidStatus = 500) class A { @Route void a() {} }"),
        cases(
            INVALID_STATUS,
            "204",
            "record with no components",
            "@Status(204) final class X implements R { int x; }"),
        cases(
            INVALID_STATUS,
            "0x0C9",
            "X has it too",
            "@Status(201) final class X implements R {} @Status(0x0C9) final class Y implements R {}"),
        cases(
            INVALID_CASES,
            "class Y",
            "Y has no status",
            "@Status(201) final class X implements R {}\nfinal class Y implements R {}"),
        new Mistake(
            INVALID_STATUS,
            "202",
            "has its own",
            "sealed interface R { @Status(201) record X() implements R {} }",
            "class A { @Route @Status(202) R get() { return null; } }"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@Status",
            "belongs on a handler",
            "@Status(201) class A { @Route void a() {} }"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@Status",
            "has the @Route",
            "class A { @Status(201) void a() {} }"),
        new Mistake(
            UNSUPPORTED_TYPE,
            "get()",
            "inside the Optional",
            "class A { @Route Result<Optional<String>> get() { return null; } }"),
        new Mistake(
            UNSUPPORTED_TYPE,
            "get()",
            "by itself",
            "class A { @Route Result<Response> get() { return null; } }"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void anImpossibleStatusIsAnError(Mistake mistake) throws IOException {
    mistake.assertReported(folder);
  }

  @Test
  void aStatusThatNothingWouldSendIsAWarning() throws IOException {
    String app = "@WebApp(routes = A.class) class A { @Route void a() throws Base {} }";
    String base = "@Status(400) class Base extends RuntimeException {}";
    new Slip(
            WarningCode.UNDECLARED_EXCEPTION,
            "@Status",
            "Gone would be answered with a 500, since no handler or middleware that A serves declares it",
            app,
            base,
            "@Status(410) class Gone extends Base {}")
        .assertReported(folder);
    new Slip(
            WarningCode.IGNORED_ANNOTATION,
            "get()",
            "only a part",
            "@Status(201) record Made() {}",
            "class A { @Route List<Made> get() { return null; } }")
        .assertReported(folder);
  }

  @Test
  void anExceptionThatOnlyAnUnlistedClassDeclaresPointsToTheApplication() throws IOException {
    new Slip(
            WarningCode.UNDECLARED_EXCEPTION,
            "@Status",
            "that Shop serves declares it. Add it to the throws clause of each that can throw it, and make sure that @WebApp lists the class",
            "@WebApp(routes = Shop.class) class Shop { @Route void home() {} }",
            "class Unlisted { @Route(\"/old\") void old() throws Gone {} }",
            "@Status(410) class Gone extends RuntimeException {}")
        .assertReported(folder);
  }

  @Test
  void theSubclassesOfASealedExceptionAndTheTypeOfAResultHaveTheirStatuses() throws Exception {
    Compiled compiled =
        Build.in(folder)
            .source(
                "@Status(400) abstract sealed class Refusal extends Exception { static final class Plain extends Refusal {} @Status(410) static final class Gone extends Refusal {} }",
                "@Status(202) record Queued() {}",
                """
                @WebApp(routes = A.class) class A {
                  @Route("/{n}") Queued get(int n) throws Refusal {
                    if (n == 0) return new Queued();
                    throw n == 1 ? new Refusal.Plain() : new Refusal.Gone();
                  }
                  static Object run() {
                    Router router = ARouter.builder().json(new Json() {
                      public byte[] write(Object value, java.lang.reflect.Type type) { return new byte[0]; }
                      public Object read(byte[] json, java.lang.reflect.Type type) { return null; }
                    }).build();
                    return java.util.stream.Stream.of(0, 1, 2).map(n -> router.handle(Request.of(HttpMethod.GET, "/" + n)).status()).toList();
                  }
                }
                """)
            .compile();
    assertThat(compiled.warnings()).isEmpty();
    assertThat(compiled.run("app.A")).isEqualTo(List.of(202, 400, 410));
  }
}
