package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.DUPLICATE_ROUTE;
import static dev.waymark.processor.report.ErrorCode.INVALID_SERVER;
import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;

import dev.waymark.processor.testing.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OpenApiErrorsTest {
  private static Mistake server(String uri, String text) {
    return new Mistake(
        INVALID_SERVER,
        '"' + uri,
        text,
        "@OpenApi(servers = {\"/ok\", \""
            + uri
            + "\"})\n"
            + "@WebApp(routes = App.class) class App { @Route void get() {} }");
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        server("https://a b.test", "is no URI"),
        server("https://a.test/?v=1", "has a query"),
        server("api.example.com", "would be read as a relative path"),
        new Mistake(MISPLACED_ANNOTATION, "@OpenApi", "no @WebApp", "@OpenApi class App {}"),
        new Mistake(
            DUPLICATE_ROUTE,
            "Docs.class",
            "Docs.get (GET /openapi.yaml) takes the same requests as @OpenApi(serve = true)",
            "class Docs { @Route(\"/openapi.yaml\") void get() {} }",
            "@OpenApi(serve = true)\n@WebApp(routes = Docs.class) class App {}"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isReportedWhereItIs(Mistake mistake, @TempDir Path folder) throws IOException {
    mistake.assertReported(folder);
  }
}
