package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.INVALID_CLIENT;
import static dev.waymark.processor.report.ErrorCode.NO_ROUTES;
import static java.util.stream.Collectors.joining;

import dev.waymark.processor.testing.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClientErrorsTest {
  private static Mistake member(String at, String text, String member) {
    return new Mistake(
        INVALID_CLIENT,
        at,
        text,
        "@Client interface Api { @Route(\"/ok\") void ok();\n" + member + " }");
  }

  private static Mistake inherited(String at, String text, String member) {
    return new Mistake(
        INVALID_CLIENT,
        at,
        text,
        "interface Base { @Route Object get(); }",
        "@Client interface Api extends Base {\n" + member + " }");
  }

  static Stream<Mistake> mistakes() {
    String many =
        IntStream.range(0, 2001)
            .mapToObj(i -> "@Route(\"/" + i + "\") void r" + i + "();")
            .collect(joining("\n"));
    return Stream.of(
        new Mistake(
            INVALID_CLIENT,
            "@Client",
            "the library is missing",
            "@Client class Api { @Route void get() {} }"),
        new Mistake(
            INVALID_CLIENT,
            "@Client",
            "is sealed",
            "@Client sealed interface Api { @Route default void get() {} record One() implements Api {} }"),
        new Mistake(NO_ROUTES, "@Client", "remove @Client", "@Client interface Api {}"),
        new Mistake(
            INVALID_CLIENT, "@Client", "Split it", "@Client interface Api {\n" + many + "}"),
        member(
            "@Client",
            "Add the dependency dev.waymark:waymark-client",
            "String toString(); default void d() {}"),
        member("other", "other has no @Route", "void other();"),
        member("async", "has a method async() of its own", "@Route String async();"),
        member("dig", "sends no CONNECT", "@Route(method = HttpMethod.CONNECT) void dig();"),
        member(
            "peek", "Return Response or void", "@Route(method = HttpMethod.HEAD) String peek();"),
        member("chat", "throw HttpException for a 404", "@Route Optional<WebSocket> chat();"),
        member(
            "chat",
            "Declare it to return WebSocket",
            "@Route Room chat(); class Room implements WebSocket {}"),
        member("news", "Return Events, and throw", "@Route Optional<Events<String>> news();"),
        member("host", "sets the header Host itself", "@Route void get(@Header String host);"),
        inherited("get", "changes a route that it overrides", "String get();"),
        inherited("get", "changes a route that it overrides", "@Route(\"/b\") Object get();"),
        inherited(
            "get", "two of its routes are named get", "@Route(\"/{id}\") Object get(int id);"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isReportedWhereItIs(Mistake mistake, @TempDir Path folder) throws IOException {
    mistake.assertReported(folder);
  }
}
