package dev.waymark.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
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
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Routes that a class inherits from a generic type, or moves under its own prefix. */
class InheritedRoutesTest {
  private static final String CRUD =
      """
      package lib;
      public abstract class Crud<T, ID> {
        /** Shows one. */
        @Route(value = "/{id}", formerly = "/old/{id}") public String show(ID id, @Param List<T> like) { return id.getClass().getSimpleName() + like; }
        @Route public String all() { return getClass().getSimpleName(); }
      }
      """;
  private static final String HEALTH =
      "package lib; @Route(\"/sys\") public class Health { @Route(\"/health\") public String health() { return \"ok\"; } }";

  @TempDir Path folder;

  private static String app(String listed, String links) {
    return """
        @WebApp(routes = {%s}) class App {
          static Object run() {
            Router router = AppRouter.builder().build();
            return router.routes().stream().map(RouteDefinition::template).sorted().toList() + " " +
                java.util.stream.Stream.of(%s).map(link -> link + "=" + router.handle(Request.of(HttpMethod.GET, link.toString())).bodyText()).toList();
          }
        }
        """
        .formatted(listed, links);
  }

  static Stream<Arguments> hierarchies() {
    return Stream.of(
        Arguments.of(
            List.of(
                "@Route(\"/books\") class Books extends lib.Crud<DayOfWeek, Long> {}",
                "@Route(\"/tags/\") class Tags extends lib.Crud<Integer, String> { @Route(\"/a/b\") void own() {} }"),
            app(
                "Books.class, Tags.class",
                "BooksLinks.show(7L, List.of(DayOfWeek.MONDAY)), TagsLinks.show(\"x\", List.of(1)), BooksLinks.all()"),
            "[/books, /books/old/{id}, /books/{id}, /tags/, /tags/a/b, /tags/old/{id}, /tags/{id}] [/books/7?like=monday=Long[MONDAY], /tags/x?like=1=String[1], /books=Books]"),
        Arguments.of(
            List.of("class Plain extends lib.Crud<String, Integer> {}"),
            app("Plain.class", "PlainLinks.show(1)"),
            "[/, /old/{id}, /{id}] [/1=Integer[]]"),
        Arguments.of(
            List.of(
                "@Route(\"/v1\") abstract class Versioned<T> extends lib.Crud<T, Long> {}",
                "@Route(\"/a\") class A extends Versioned<String> { @Override @Route(\"/every\") public String all() { return \"own\"; } }",
                "class B extends A {}"),
            app("B.class", "ALinks.show(1L), ALinks.all()"),
            "[/a/every, /a/v1/old/{id}, /a/v1/{id}] [/a/v1/1=Long[], /a/every=own]"),
        Arguments.of(
            List.of(
                "interface Api<ID> { @Route(\"/{id}\") String show(ID id); }",
                "abstract class Half<ID> implements Api<ID> { public String show(ID id) { return \"half\" + id; } }",
                "@Route(\"/items\") interface Items extends Api<Long> {}",
                "class Both extends Half<Long> implements Items {}"),
            app("Both.class", "ItemsLinks.show(1L)"),
            "[/items/{id}] [/items/1=half1]"),
        Arguments.of(
            List.of("@Route(value = \"/shop\", inherited = true) class Shop extends lib.Health {}"),
            app("Shop.class", "ShopLinks.health()"),
            "[/shop/sys/health] [/shop/sys/health=ok]"),
        Arguments.of(
            List.of(
                "@Route(value = \"/shop\", inherited = false) class Shop extends lib.Health { @Route void own() {} }"),
            app("Shop.class", "lib.HealthLinks.health()"),
            "[/shop, /sys/health] [/sys/health=ok]"));
  }

  @ParameterizedTest
  @MethodSource("hierarchies")
  void eachLinkReachesItsHandlerHoweverTheSourcesAreSplitIntoJars(
      List<String> classes, String app, String expected) throws Exception {
    String[] sources = classes.toArray(String[]::new);
    assertThat(
            Build.in(folder)
                .source(CRUD, HEALTH, app)
                .source(sources)
                .compile()
                .assertClean()
                .run("app.App"))
        .isEqualTo(expected);

    Compiled base = Build.in(folder).source(CRUD, HEALTH).compile().assertClean();
    Compiled middle = Build.in(folder).library(base).source(sources).compile().assertClean();
    assertThat(
            Build.in(folder)
                .library(base)
                .library(middle)
                .source(app)
                .compile()
                .assertClean()
                .run("app.App"))
        .isEqualTo(expected);
  }

  @Test
  void aPrefixLeavesInheritedRoutesWhereTheyWereAndWarns() throws Exception {
    Compiled compiled =
        Build.in(folder)
            .source(
                HEALTH,
                "@Route(\"/shop\") class Shop extends lib.Health { @Route void own() {} }",
                app("Shop.class", "lib.HealthLinks.health()"))
            .compile();
    assertThat(compiled.warnings())
        .singleElement()
        .asString()
        .contains(WarningCode.INHERITED_PREFIX.tag(), "Health.health", "inherited = true");
    assertThat(compiled.run("app.App")).isEqualTo("[/shop, /sys/health] [/sys/health=ok]");
  }

  @Test
  void aClassFileWhoseInheritedRoutesChangedIsRefused() throws IOException {
    Compiled base = Build.in(folder).source(CRUD).compile();
    Compiled middle =
        Build.in(folder)
            .library(base)
            .source("class Plain extends lib.Crud<String, Long> {}")
            .compile();
    Compiled newer =
        Build.in(folder)
            .source(CRUD.replace("/** Shows one. */", "@Route(\"/a/b\") public void added() {}"))
            .compile();
    assertThat(
            Build.in(folder)
                .library(newer)
                .library(middle)
                .source("@WebApp(routes = Plain.class) class App {}")
                .compile()
                .errors())
        .singleElement()
        .asString()
        .contains(ErrorCode.STALE_CLASS.tag());
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        new Mistake(
            ErrorCode.NO_ROUTES,
            "@Route(\"/shop\")",
            "set inherited = true",
            HEALTH,
            "@Route(\"/shop\") class Shop extends lib.Health {}"),
        new Mistake(
            ErrorCode.MISPLACED_ANNOTATION,
            "@Route(inherited",
            "inherits no routes",
            "@Route(inherited = true) class A { @Route void a() {} }"),
        new Mistake(
            ErrorCode.MISPLACED_ANNOTATION,
            "@Route(inherited",
            "prefix of a type",
            "class A { @Route(inherited = true) void a() {} }"),
        new Mistake(
            ErrorCode.INACCESSIBLE_HANDLER,
            "get()",
            "hidden from app.A",
            "package lib; public class G<T> { @Route protected void get() {} }",
            "class A extends lib.G<String> {}"),
        new Mistake(
            ErrorCode.UNSUPPORTED_TYPE,
            "id)",
            "java.lang.Thread",
            "class G<T> { @Route(\"/{id}\") void get(T id) {} }",
            "class A extends G<Thread> {}"),
        new Mistake(
            ErrorCode.INVALID_TEMPLATE, "\"x\"", "", "class G<T> { @Route(\"x\") void get() {} }"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsReported(Mistake mistake) throws IOException {
    mistake.assertReported(folder);
  }
}
