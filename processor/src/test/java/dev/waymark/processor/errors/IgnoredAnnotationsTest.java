package dev.waymark.processor.errors;

import static dev.waymark.processor.report.WarningCode.IGNORED_ANNOTATION;
import static dev.waymark.processor.report.WarningCode.UNREAD_VALUES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Waymark's own annotations, and those composed of them, in places where nothing reads them. */
class IgnoredAnnotationsTest {
  private static final String KIT =
      """
      class Kit {
        static class Deny implements Middleware { public Response handle(Request r, Handler n) { return null; } }
        @Use(Deny.class) @interface Denied {}
        @Cors(origins = "https://a.test") @interface ForA {}
        @Cors(origins = "https://b.test") @interface ForB {}
        static class Routes { @Route void get(@Param("a") int x) {} }
        abstract static class Text implements Codec<String> {}
      }
      """;

  @TempDir Path folder;

  private static Slip ignored(String at, String text, String source) {
    return new Slip(IGNORED_ANNOTATION, at, text, KIT, source);
  }

  static Stream<Slip> slips() {
    return Stream.of(
        ignored("@Kit.Denied", "the method has no @Route", "class A { @Kit.Denied void a() {} }"),
        ignored("@Kit.Denied", "the class has no routes", "@Kit.Denied class A {}"),
        ignored(
            "@Kit.Denied",
            "a route class or a handler",
            "class A { @Route void a(@Kit.Denied @Param int x) {} }"),
        ignored("@Kit.Denied", "a route class or a handler", "class A { @Kit.Denied int x; }"),
        ignored(
            "@Use",
            "the nested class B",
            "@Use(Kit.Deny.class) interface A { class B { @Route void b() {} } }"),
        ignored(
            "@Kit.Denied",
            "the nested class B",
            "@Kit.Denied abstract class A { static class B { @Route void b() {} } }"),
        ignored(
            "@Kit.Denied",
            "@WebApp(use = ...)",
            "@Kit.Denied @WebApp(routes = Kit.Routes.class) class A {}"),
        ignored(
            "@Use",
            "@WebApp(use = ...)",
            "@Use(Kit.Deny.class) @WebApp(routes = Kit.Routes.class) interface A {}"),
        ignored(
            "@Kit.Denied",
            "App lists Routes and not A",
            "@Kit.Denied class A extends Kit.Routes { @WebApp(routes = Kit.Routes.class) static class App {} }"),
        ignored(
            "@Kit.ForB",
            "gives way to that of @ForA",
            "class A { @Kit.ForA @Kit.ForB @Route void a() {} }"),
        ignored(
            "@WithCodec",
            "not read through another annotation",
            "@WithCodec(Kit.Text.class) @interface A {}"),
        ignored(
            "@WithCodec",
            "a key for each component",
            "@WithCodec(Kit.Text.class) @QueryState class A { A(int x) {} int x() { return 0; } }"),
        ignored(
            "@Header",
            "a state is read from the query",
            "@QueryState class A { A(@Header int x) {} int x() { return 0; } }"),
        ignored("@Context", "not of a constructor", "class A { A(@Context String x) {} }"),
        ignored(
            "@Default", "the type is no @QueryState", "class A { A(@Default(\"1\") int x) {} }"),
        ignored(
            "@Default",
            "no parameter of this name",
            "@QueryState class A { @Default(\"1\") int y; A(int x) {} int x() { return y; } }"),
        ignored("@Param", "its own fields", "abstract class A { @Param(\"p\") int page; }"),
        ignored("@WireName", "a constant of an enum", "class A { @WireName(\"y\") int x; }"),
        ignored(
            "@Param(\"b\")",
            "other values",
            "class A extends Kit.Routes { @Override void get(@Param(\"b\") int x) {} }"),
        ignored(
            "@Lenient",
            "takes no query",
            "class A { @Lenient @Route(method = HttpMethod.POST) void a(@Body String text) {} }"),
        new Slip(
            UNREAD_VALUES,
            "interface Role",
            "@Requires(Role.class)",
            KIT,
            "@Use(Kit.Deny.class) @interface Role { String value(); }"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void eachIsAWarning(Slip slip) throws IOException {
    slip.assertReported(folder);
  }

  @Test
  void aGuardHoldsForANestedClassThatInheritsIt() throws IOException {
    Build.in(folder)
        .source(KIT, "@Kit.Denied interface A { class B implements A { @Route void b() {} } }")
        .compile()
        .assertClean();
  }

  @Test
  void aRecordComponentIsWarnedOfOnce() throws IOException {
    assertThat(Build.in(folder).source(KIT, "record A(@Kit.Denied int x) {}").compile().warnings())
        .hasSize(1);
    assertThat(
            Build.in(folder).source("@QueryState record A(@Header int x) {}").compile().warnings())
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"@Route(\"/a\")", "@QueryState", "@Client", "@OpenApi"})
  void otherAnnotationsOnAnAnnotationTypeAreErrors(String annotation) throws IOException {
    assertThat(Build.in(folder).source(annotation + " @interface A {}").compile().errors())
        .hasSize(1);
  }
}
