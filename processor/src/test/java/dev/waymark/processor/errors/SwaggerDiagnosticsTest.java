package dev.waymark.processor.errors;

import static dev.waymark.processor.errors.JsonSources.GIVES_B;
import static dev.waymark.processor.errors.JsonSources.slip;
import static dev.waymark.processor.report.WarningCode.CONTRADICTED_DOCS;
import static dev.waymark.processor.report.WarningCode.FOREIGN_ANNOTATION;

import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Swagger's annotations that contradict the code, or that nothing reads. */
class SwaggerDiagnosticsTest {
  @TempDir Path folder;

  private static Slip contradiction(String at, String text, String members) {
    return slip(CONTRADICTED_DOCS, at, text, members);
  }

  static Stream<Slip> slips() {
    return Stream.of(
        contradiction(
            "@ApiResponse",
            "it answers 204",
            "@Route\n@ApiResponse(responseCode = \"201\") void a() {}"),
        contradiction(
            "@ApiResponse",
            "another type",
            "record B() {} record C() {}\n@ApiResponse(responseCode = \"200\", content = @Content(schema = @Schema(implementation = C.class))) "
                + GIVES_B),
        contradiction(
            "@Operation", "it is GET", "@Route\n@Operation(method = \"POST\") void a() {}"),
        contradiction(
            "@Parameter",
            "is refused",
            "@Route void a(@Param\n@Parameter(required = false) int n) {}"),
        contradiction(
            "@Parameter",
            "it is no integer",
            "@Route void a(@Param\n@Parameter(example = \"x\") int n) {}"),
        contradiction(
            "@Schema",
            "the code's is 5",
            "@Route void a(@Param @Range(max = 5)\n@Schema(maximum = \"9\") int n) {}"),
        contradiction(
            "@Schema",
            "it is 1",
            "@Route void a(@Param @Default(\"1\")\n@Schema(defaultValue = \"2\") int n) {}"),
        contradiction(
            "@Schema",
            "it is integer",
            GIVES_B + " class B {\n@Schema(type = \"string\") public int n; }"),
        contradiction(
            "@Schema",
            "Jackson sends it",
            GIVES_B
                + " class B {\n@Schema(accessMode = Schema.AccessMode.WRITE_ONLY) public int pin; }"),
        contradiction(
            "@Schema",
            "Jackson's is n",
            GIVES_B + " class B {\n@Schema(name = \"m\") public int n; }"),
        slip(
            FOREIGN_ANNOTATION,
            "@Schema",
            "@Schema(oneOf)",
            GIVES_B + "\n@Schema(oneOf = B.class) class B {}"),
        slip(
            FOREIGN_ANNOTATION,
            "@io.swagger",
            "middleware",
            "@Route\n@io.swagger.v3.oas.annotations.security.SecurityRequirement(name = \"k\") void a() {}"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void whatCompiledBeforeIsAWarning(Slip slip) throws IOException {
    slip.assertReported(folder);
  }
}
