package dev.waymark.processor.errors;

import static dev.waymark.processor.errors.JsonSources.GIVES_B;
import static dev.waymark.processor.errors.JsonSources.IMPORTS;
import static dev.waymark.processor.errors.JsonSources.TAKES_B;
import static dev.waymark.processor.errors.JsonSources.app;
import static dev.waymark.processor.errors.JsonSources.slip;
import static dev.waymark.processor.report.ErrorCode.UNSUPPORTED_TYPE;
import static dev.waymark.processor.report.WarningCode.IGNORED_ANNOTATION;
import static dev.waymark.processor.report.WarningCode.OLDER_JACKSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import dev.waymark.processor.testing.Mistake;
import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson's annotations and types that would not work as they are written. */
class JsonDiagnosticsTest {
  @TempDir Path folder;

  static Stream<Slip> slips() {
    String old = "com.fasterxml.jackson.databind.";
    return Stream.of(
        slip(
            OLDER_JACKSON,
            "pin;",
            "tools.jackson.databind.annotation",
            GIVES_B + " class B { @" + old + "annotation.JsonSerialize public String pin; }"),
        slip(
            OLDER_JACKSON,
            "pin;",
            "JsonSerialize",
            GIVES_B
                + " @JacksonAnnotationsInside @"
                + old
                + "annotation.JsonSerialize @interface Masked {} class C { @Masked public String pin; } class B extends C {}"),
        slip(
            OLDER_JACKSON,
            "extra;",
            "B.extra",
            TAKES_B + " class B { public List<" + old + "JsonNode> extra; }"),
        slip(
            OLDER_JACKSON,
            "a()",
            "ObjectNode",
            "@Route " + old + "node.ObjectNode a() { return null; }"),
        slip(
            IGNORED_ANNOTATION,
            "a()",
            "all but the first",
            "@Route @JsonView({A.class, List.class}) int a() { return 1; }"),
        slip(
            IGNORED_ANNOTATION,
            "s)",
            "no JSON",
            "@Route(method = HttpMethod.PUT) void a(@JsonView(A.class) @Body String s) {}"),
        new Slip(
            IGNORED_ANNOTATION,
            "a()",
            "has the @Route",
            "interface Api { @Route int a(); }",
            IMPORTS
                + "class B implements Api { @JsonView(B.class) public int a() { return 1; } }"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void whatCompiledBeforeIsAWarning(Slip slip) throws IOException {
    slip.assertReported(folder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSubtypeThatJacksonCannotReadIsReportedAndDocumentedOnlyForAnAnswer(boolean answered)
      throws IOException {
    String types =
        " @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) @JsonSubTypes(@JsonSubTypes.Type(Cat.class))"
            + " sealed interface B {} record Cat() implements B {} record Dog() implements B {}";
    Compiled compiled =
        Build.in(folder)
            .source(app(TAKES_B + types + (answered ? GIVES_B.replace("a()", "b()") : "")))
            .compile();
    assertThat(compiled.warnings())
        .singleElement()
        .asString()
        .contains(WarningCode.UNLISTED_SUBTYPE.tag(), "a Dog as a B");
    assertThat(compiled.outputs().values().stream().filter(text -> text.contains("oneOf")))
        .isNotEmpty()
        .allSatisfy(
            document ->
                assertThat(document.contains("schemas/A_Dog") || document.contains("schemas/Dog"))
                    .isEqualTo(answered));
  }

  @Test
  void anOptionalStreamIsNoBody() throws IOException {
    new Mistake(
            UNSUPPORTED_TYPE,
            "in)",
            "a body",
            app(
                "@Route(method = HttpMethod.PUT) void a(@Body Optional<java.io.InputStream> in) {}"))
        .assertReported(folder);
  }
}
