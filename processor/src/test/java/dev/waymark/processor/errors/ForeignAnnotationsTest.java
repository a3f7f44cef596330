package dev.waymark.processor.errors;

import static dev.waymark.processor.report.WarningCode.FOREIGN_ANNOTATION;
import static dev.waymark.processor.report.WarningCode.UNENFORCED_CONSTRAINT;
import static dev.waymark.processor.report.WarningCode.UNENFORCED_GUARD;
import static dev.waymark.processor.report.WarningCode.UNINJECTED_INSTANCE;

import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Other libraries' annotations, from their own jars. */
class ForeignAnnotationsTest {
  private static final String IMPORTS =
      "import jakarta.annotation.security.*; import jakarta.validation.Valid; import jakarta.validation.constraints.NotBlank;"
          + " import jakarta.validation.constraints.Max; import org.springframework.web.bind.annotation.*;"
          + " import org.springframework.security.access.prepost.*; import org.springframework.beans.factory.annotation.*; ";
  private static final String APP = "@WebApp(routes = A.class) class App {}";

  @TempDir Path folder;

  private static Slip slip(WarningCode code, String at, String text, String... sources) {
    return new Slip(code, at, text, Stream.of(sources).map(IMPORTS::concat).toList());
  }

  static Stream<Slip> slips() {
    return Stream.of(
        slip(
            UNENFORCED_GUARD,
            "@RolesAllowed",
            "Write @Use",
            "class A { @RolesAllowed(\"x\") @Route void a() {} }"),
        slip(
            UNENFORCED_GUARD,
            "@PreAuthorize",
            "@PreAuthorize",
            "@PreAuthorize(\"false\") class A { @Route void a() {} }"),
        slip(
            UNENFORCED_GUARD,
            "@DenyAll",
            "@DenyAll",
            "interface Api { @Route void a(); }",
            "class A implements Api { @DenyAll public void a() {} }"),
        slip(
            UNENFORCED_GUARD,
            "@DenyAll",
            "@DenyAll",
            "@DenyAll class Base {}",
            "class A extends Base { @Route void a() {} }"),
        slip(
            UNENFORCED_GUARD,
            "@Admin",
            "@Admin",
            "@PreAuthorize(\"false\") @interface Admin {}",
            "class A { @Admin @Route void a() {} }"),
        slip(
            FOREIGN_ANNOTATION,
            "@PathVariable",
            "name the parameter",
            "class A { @Route(\"/{id}\") void a(@PathVariable long id) {} }"),
        slip(
            FOREIGN_ANNOTATION,
            "@RequestParam",
            "Write @Param",
            "class A { @Route void a(@Param @RequestParam(\"b\") long id) {} }"),
        slip(
            FOREIGN_ANNOTATION,
            "@CrossOrigin",
            "Write @Cors",
            "@CrossOrigin class A { @Route void a() {} }"),
        slip(
            FOREIGN_ANNOTATION,
            "@jakarta",
            "@Default",
            "class A { @Route void a(@Param @jakarta.ws.rs.DefaultValue(\"1\") int x) {} }"),
        slip(
            FOREIGN_ANNOTATION,
            "@jakarta",
            "Write @Param",
            "@QueryState class A { @jakarta.ws.rs.QueryParam(\"y\") int x; A(int x) {} int x() { return x; } }"),
        slip(
            UNENFORCED_CONSTRAINT,
            "x)",
            "@Max",
            "class A { @Route void a(@Param @Max(3) int x) {} }"),
        slip(
            UNENFORCED_CONSTRAINT,
            "x)",
            "@NotBlank",
            "class A { @Route void a(@Param List<@NotBlank String> x) {} }"),
        slip(
            UNENFORCED_CONSTRAINT,
            "x)",
            "@NotBlank",
            "@QueryState record A(@NotBlank String x) {}"),
        slip(
            UNENFORCED_CONSTRAINT,
            "x)",
            "@Valid",
            "class A { record B(int n) {} @Route(method = HttpMethod.PUT) void a(@Valid @Body B x) {} }"),
        slip(
            UNENFORCED_CONSTRAINT,
            "x)",
            "@Max on C.n",
            "class A { record C(@Max(1) int n) {} record B(List<C> all) {} @Route(method = HttpMethod.PUT) void a(@Body B x) {} }"),
        slip(
            UNINJECTED_INSTANCE,
            "@Autowired",
            "AppRouter.builder().a(bean)",
            APP,
            "class A { @Autowired Clock clock; @Route void a() {} }"),
        slip(
            UNINJECTED_INSTANCE,
            "@Value",
            "its own A",
            APP,
            "class Base { @Value(\"x\") void set(String x) {} }",
            "class A extends Base { @Route void a() {} }"),
        slip(
            UNINJECTED_INSTANCE,
            "@Autowired",
            "its own A",
            APP,
            "class A { A() {} @Autowired A(Clock clock) {} @Route void a() {} }"),
        slip(
            UNINJECTED_INSTANCE,
            "@Autowired",
            "its own M",
            APP,
            "@Use(M.class) class A { @Route void a() {} }",
            "class M implements Middleware { @Autowired Clock clock; public Response handle(Request r, Handler n) { return null; } }"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void eachIsAWarningThatSaysWhatToWrite(Slip slip) throws IOException {
    slip.assertReported(folder);
  }

  @Test
  void theyAreLeftAloneWhereTheyDoTheirOwnWork() throws IOException {
    Build.in(folder)
        .source(
            IMPORTS
                + "class A { @Autowired A(Clock clock) {} @Route void a() {} @PreAuthorize(\"true\") void service(@Max(1) int x) {} }",
            IMPORTS + "@RestController class B { @GetMapping void b(@RequestParam int x) {} }",
            APP)
        .compile()
        .assertClean();
  }
}
