package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.DOT_SEGMENT;
import static dev.waymark.processor.report.ErrorCode.DUPLICATE_KEY;
import static dev.waymark.processor.report.ErrorCode.DUPLICATE_NAME;
import static dev.waymark.processor.report.ErrorCode.DUPLICATE_ROUTE;
import static dev.waymark.processor.report.ErrorCode.INACCESSIBLE_HANDLER;
import static dev.waymark.processor.report.ErrorCode.INACCESSIBLE_TYPE;
import static dev.waymark.processor.report.ErrorCode.INVALID_BODY;
import static dev.waymark.processor.report.ErrorCode.INVALID_FORMER_TEMPLATE;
import static dev.waymark.processor.report.ErrorCode.INVALID_KEY;
import static dev.waymark.processor.report.ErrorCode.INVALID_REGEX;
import static dev.waymark.processor.report.ErrorCode.INVALID_TEMPLATE;
import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;
import static dev.waymark.processor.report.ErrorCode.NO_ROUTES;
import static dev.waymark.processor.report.ErrorCode.QUERY_IN_TEMPLATE;
import static dev.waymark.processor.report.ErrorCode.REPEATED_VARIABLE;
import static dev.waymark.processor.report.ErrorCode.UNBOUND_PARAMETER;
import static dev.waymark.processor.report.ErrorCode.UNKNOWN_VARIABLE;
import static dev.waymark.processor.report.ErrorCode.UNSUPPORTED_TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import dev.waymark.processor.testing.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RouteErrorsTest {
  private static Mistake template(ErrorCode code, String template, String text) {
    return members(code, "\"" + template, text, "@Route(\"" + template + "\")\nvoid get() {}");
  }

  private static Mistake members(ErrorCode code, String at, String text, String members) {
    return new Mistake(code, at, text, "class Routes {\n" + members + "\n}");
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        template(INVALID_TEMPLATE, "products", "must start with a slash; write \"/products\""),
        template(INVALID_TEMPLATE, "/a/{id", "expected \":\" or \"}\" at index 6"),
        template(INVALID_TEMPLATE, "/a/{}", "the name of a parameter at index 4"),
        template(INVALID_TEMPLATE, "/a}", "at index 2"),
        template(INVALID_TEMPLATE, "/{a}-{b}", "at most one {name}"),
        template(INVALID_TEMPLATE, "/{*rest}/a", "alone in its last segment"),
        template(INVALID_TEMPLATE, "/a//b", "remove the extra slash"),
        template(INVALID_TEMPLATE, "/files/*", "{*rest} for many"),
        template(INVALID_TEMPLATE, "/a/:id", "write {id}"),
        members(
            UNKNOWN_VARIABLE,
            "\"/{id}",
            "a path value takes no annotation",
            "@Route(\"/{id}\")\nvoid get(@Param long id) {}"),
        template(INVALID_TEMPLATE, "/a%20b", "write plain text"),
        template(INVALID_REGEX, "/{id:[0-9}", "invalid regex for {id}: Unclosed character class"),
        template(DOT_SEGMENT, "/a/../b", "dot segment"),
        template(QUERY_IN_TEMPLATE, "/a?page={page}", "@Param or a @QueryState"),
        template(QUERY_IN_TEMPLATE, "/a#top", "query or fragment"),
        members(
            UNKNOWN_VARIABLE,
            "\"/{noteId}",
            "{noteId}. Did you mean id?",
            "@Route(\"/{noteId}\")\nvoid get(long id) {}"),
        template(REPEATED_VARIABLE, "/{id}/{id}", "has {id} twice"),
        template(UNKNOWN_VARIABLE, "/{id}", "no parameter of get takes {id}."),
        new Mistake(
            REPEATED_VARIABLE,
            "\"/b/{id}",
            "/a/{id}/b/{id}",
            "@Route(\"/a/{id}\") class Routes {\n@Route(\"/b/{id}\") void get(int id) {} }"),
        new Mistake(
            INVALID_TEMPLATE,
            "\"a\"",
            "slash",
            "@Route(\"a\") class Routes {\n@Route void a() {}\n@Route(\"/b\") void b() {} }"),
        members(
            UNBOUND_PARAMETER,
            "paging)",
            "needs @QueryState",
            "record Paging(int page) {}\n@Route(\"/a\")\nvoid get(Paging paging) {}"),
        members(
            UNBOUND_PARAMETER,
            "page)",
            "page is no variable of /a. Add it",
            "@Route(\"/a\")\nvoid get(int page) {}"),
        members(
            UNSUPPORTED_TYPE,
            "id)",
            "java.lang.Thread cannot be spelled as text",
            "@Route(\"/{id}\")\nvoid get(Thread id) {}"),
        members(
            UNSUPPORTED_TYPE,
            "form)",
            "only the query string. Annotate it with @Body",
            "@QueryState record Login(String name) {} @Route(method = HttpMethod.POST)\nvoid post(@Param Form<Login> form) {}"),
        members(
            UNSUPPORTED_TYPE,
            "id)",
            "second route",
            "@Route(\"/{id}\")\nvoid get(Optional<Long> id) {}"),
        members(
            UNSUPPORTED_TYPE,
            "path)",
            "List<String>",
            "@Route(\"/{*path}\")\nvoid get(String path) {}"),
        members(
            UNSUPPORTED_TYPE, "ids)", "a cookie", "@Route\nvoid get(@Cookie List<Long> ids) {}"),
        members(
            UNSUPPORTED_TYPE,
            "ids)",
            "Wrap it in a record",
            "@Route\nvoid get(@Context List<Long> ids) {}"),
        members(
            UNSUPPORTED_TYPE,
            "get()",
            "return the value itself",
            "@Route\njava.util.concurrent.CompletableFuture<String> get() { return null; }"),
        members(
            UNSUPPORTED_TYPE,
            "get()",
            "opens with GET",
            "@Route(method = HttpMethod.POST)\nWebSocket get() { return null; }"),
        members(
            UNSUPPORTED_TYPE,
            "get()",
            "Return the Events by themselves",
            "@Route\nList<Events<String>> get() { return null; }"),
        members(
            UNSUPPORTED_TYPE,
            "get()",
            "inside the Result",
            "@Route\nResult<Events<String>> get() { return null; }"),
        members(INACCESSIBLE_HANDLER, "get()", "it is private", "@Route\nprivate void get() {}"),
        members(INACCESSIBLE_HANDLER, "get()", "it is static", "@Route\nstatic void get() {}"),
        members(INACCESSIBLE_HANDLER, "get()", "it is generic", "@Route\n<T> void get() {}"),
        members(
            INACCESSIBLE_HANDLER, "get()", "Throwable", "@Route\nvoid get() throws Throwable {}"),
        members(
            INACCESSIBLE_TYPE,
            "class Hidden",
            "it is private",
            "private static class Hidden {\n@Route void get() {} }"),
        members(
            INACCESSIBLE_TYPE,
            "class Inner",
            "Make it static",
            "class Inner {\n@Route void get() {} }"),
        members(
            INACCESSIBLE_TYPE,
            "id)",
            "Make Id package-private",
            "private record Id(int v) {}\n@Route(\"/{id}\")\nvoid get(Id id) {}"),
        new Mistake(
            INACCESSIBLE_TYPE,
            "Routes.class",
            "it is generic",
            "class Routes<T> { @Route void get() {} }",
            "@WebApp(routes = Routes.class) class App {}"),
        members(
            DUPLICATE_ROUTE,
            "\"/v/{id}",
            "Routes.b (GET /v/{id}) takes the same requests as Routes.a (GET /v/{key})",
            "@Route(\"/v/{key}\") void a(String key) {}\n@Route(\"/v/{id}\") void b(long id) {}"),
        members(
            DUPLICATE_ROUTE,
            "\"/a\")",
            "Routes.a (GET /a)",
            "@Route(\"/a\") void a() {}\n@Route(value = \"/b\", formerly = \"/a\") void b() {}"),
        members(
            DUPLICATE_NAME,
            "get(int",
            "@Route(name = ",
            "@Route void get() {}\n@Route(\"/{id}\")\nvoid get(int id) {}"),
        members(
            DUPLICATE_NAME,
            "notify(",
            "hide a method of Object",
            "@Route\nvoid notify(Request request) {}"),
        members(
            DUPLICATE_NAME, "\"class", "no valid name", "@Route(name = \"class\")\nvoid get() {}"),
        members(
            DUPLICATE_KEY,
            "b)",
            "a and b both read the key \"A\"",
            "@Route void get(@Param int a,\n@Param(\"A\") int b) {}"),
        members(
            DUPLICATE_KEY,
            "page) {} ",
            "paging.page and page",
            "@QueryState record P(int page) {}\n@Route void get(P paging,\n@Param int page) {} "),
        members(
            DUPLICATE_KEY,
            "b)",
            "the header \"x-id\"",
            "@Route void get(@Header int xId,\n@Header(\"x-id\") int b) {}"),
        members(
            INVALID_KEY,
            "\"X Id",
            "no valid header name",
            "@Route void get(\n@Header(\"X Id\") int id) {}"),
        members(
            INVALID_BODY,
            "@Body",
            "a GET request has no body",
            "@Route void get(\n@Body String text) {}"),
        members(
            INVALID_BODY,
            "@Body int",
            "only one body",
            "@Route(method = HttpMethod.PUT) void put(@Body String a,\n@Body int b) {}"),
        members(
            INVALID_FORMER_TEMPLATE,
            "\"/p/{id}",
            "would redirect to itself",
            "@Route(value = \"/p/{id:[0-9]+}\", formerly = \"/p/{id}\")\nvoid get(int id) {}"),
        members(
            INVALID_FORMER_TEMPLATE,
            "\"/p/{id:",
            "would redirect to itself",
            "@Route(value = \"/p/{id}\", formerly = \"/p/{id:[0-9]+}\")\nvoid get(int id) {}"),
        members(
            UNSUPPORTED_TYPE,
            "get()",
            "toResponse()",
            "@Route\ndev.waymark.http.Problem get() { return null; }"),
        members(
            INVALID_FORMER_TEMPLATE,
            "\"/old",
            "no value for {id}",
            "@Route(value = \"/{id}\", formerly = \"/old/{key}\")\nvoid get(int id) {}"),
        members(
            MISPLACED_ANNOTATION,
            "@Default",
            "not for a path variable",
            "@Route(\"/{id}\") void get(\n@Default(\"1\") int id) {}"),
        members(
            MISPLACED_ANNOTATION,
            "@Header",
            "@Param already binds",
            "@Route void get(@Param\n@Header int id) {}"),
        members(
            MISPLACED_ANNOTATION,
            "@Param",
            "the method has no @Route",
            "void get(\n@Param int id) {}"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@Route(method",
            "it takes a path",
            "@Route(method = HttpMethod.POST)\nclass Routes { @Route void get() {} }"),
        new Mistake(
            NO_ROUTES, "@Route", "Routes has no routes", "@Route(\"/a\")\nclass Routes {}"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void reportsOneTaggedErrorInItsPlace(Mistake mistake, @TempDir Path folder) throws IOException {
    mistake.assertReported(folder);
  }

  @Test
  void suggestsTheNameThatWasMeant(@TempDir Path folder) throws IOException {
    List<Compiled.Message> errors =
        Build.in(folder)
            .source(
                "class Routes {\n@Route(\"/{prodcutId}/{colour}\")\nvoid get(long productId,\nString size) {} }")
            .compile()
            .errors();
    assertThat(errors)
        .map(Compiled.Message::text)
        .satisfiesExactlyInAnyOrder(
            text -> assertThat(text).contains("{prodcutId}. Did you mean productId?"),
            text -> assertThat(text).contains("{colour}. Add one"),
            text -> assertThat(text).contains("parameter size").doesNotContain("Did you mean"));
  }

  @Test
  void oneRunReportsEveryErrorAndNothingElse(@TempDir Path folder) throws IOException {
    Compiled compiled =
        Build.in(folder)
            .source(
                "@QueryState record Query(@Default(\"x\") int page) {}",
                "class Routes { @Route(\"a\") void a() {} @Route(\"/b\") void b(Query query, @Context Thread thread) {} }",
                "@WebApp(routes = Routes.class) @Cors(origins = \"a.test\") class App {}",
                "import app.RoutesLinks; import app.AppRouter; class User { app.QueryBinder.Builder builder; }")
            .compile();
    assertThat(compiled.errors())
        .map(error -> error.text().replaceFirst(" .*", ""))
        .containsExactlyInAnyOrder(
            "[waymark:invalid-default]",
            "[waymark:invalid-template]",
            "[waymark:missing-context]",
            "[waymark:invalid-cors]");
  }
}
