package dev.waymark.processor.errors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  private static final String SLIP = "@Route java.io.File get() { return null; }";

  @TempDir Path folder;

  private Build build(String onClass, String onMethod) throws IOException {
    return Build.in(folder)
        .source(
            onClass + " class Files { " + onMethod + SLIP + " }",
            "@WebApp(routes = Files.class) class App { Link link = FilesLinks.get(); }");
  }

  @Test
  void aWarningIsGivenOnceAndEverythingIsGenerated() throws IOException {
    Compiled compiled = build("", "").compile();
    assertThat(compiled.succeeded()).isTrue();
    assertThat(compiled.warnings()).hasSize(1);
    assertThat(compiled.outputs().keySet())
        .contains("app/AppRouter.java")
        .anyMatch(name -> name.endsWith("openapi.json"));
  }

  @Test
  void itsTagSilencesItOnTheElementOrAroundIt() throws IOException {
    String silence = "@SuppressWarnings(\"waymark:opaque-result\") ";
    build("", silence).options("-Awaymark.strict=true").compile().assertClean();
    build(silence, "").compile().assertClean();
    assertThat(build("", "@SuppressWarnings(\"waymark:ignored-annotation\") ").compile().warnings())
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Awaymark.strict=true", "-Awaymark.strict"})
  void theStrictOptionMakesItTheOneError(String option) throws IOException {
    Compiled compiled = build("", "").options(option).compile();
    assertThat(compiled.succeeded()).isFalse();
    assertThat(compiled.errors()).singleElement().asString().contains("[waymark:opaque-result]");
  }

  @Test
  void theStrictOptionTakesOnlyTrueOrFalse() throws IOException {
    assertThat(build("", "").options("-Awaymark.strict=false").compile().warnings()).hasSize(1);
    assertThat(build("", "").options("-Awaymark.strict=no").compile().errors())
        .anyMatch(
            error ->
                error.text().contains("-Awaymark.strict cannot be \"no\". Write true or false."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      java.nio.file.Path                          | Response.file(path)
      Optional<java.io.File>                      | Response.file(path)
      List<java.nio.file.Path>                    | a path on the server
      java.util.concurrent.Callable<String>       | return the value itself
      Supplier<String>                            | return the value itself
      List<java.util.concurrent.Future<String>>   | return the value itself
      java.util.concurrent.Flow.Publisher<String> | as they come
      java.io.BufferedReader                      | Response.stream
      List<Response>                              | one dev.waymark.http.Response
      IllegalStateException                       | its stack trace
      """)
  void aResultThatJsonWouldTakeApartNamesItsFix(String type, String text) throws IOException {
    new Slip(
            WarningCode.OPAQUE_RESULT,
            "get()",
            text,
            "class A { @Route " + type + " get() { return null; } }")
        .assertReported(folder);
  }
}
