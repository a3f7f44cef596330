package dev.waymark.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files the option gives. The conformance tests run them. */
class TypeScriptOptionTest {
  private static final String STATE =
      "@QueryState public record Page(@Default(\"1\") int number) {}";
  private static final String ROUTES =
      "public class Books { @Route(\"/{isbn}\") public void show(String isbn, Page page) {} }";
  private static final String APP = "@WebApp(routes = Books.class) class Library {}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "-Awaymark.typescript, waymark-js",
    "-Awaymark.typescript=true, waymark-js",
    "-Awaymark.typescript=static/js/, static/js"
  })
  void eachAnnotatedTypeGetsAModuleInTheFolder(String option, String root) throws IOException {
    Compiled compiled = Build.in(folder).source(STATE, ROUTES, APP).options(option).compile();

    assertThat(modules(compiled).keySet())
        .containsExactlyElementsOf(
            Stream.of("BooksClient", "BooksLinks", "LibraryApp", "LibraryClients", "PageBinder")
                .flatMap(name -> Stream.of(name + ".d.ts", name + ".js"))
                .map(file -> root + "/app/" + file)
                .toList());
  }

  @Test
  void nothingIsWrittenUnlessItIsAskedFor() throws IOException {
    assertThat(modules(Build.in(folder).source(STATE).compile())).isEmpty();
    assertThat(
            modules(Build.in(folder).source(STATE).options("-Awaymark.typescript=false").compile()))
        .isEmpty();
  }

  @Test
  void routesFromAJarGiveTheSameModuleAsRoutesFromSource() throws IOException {
    String option = "-Awaymark.typescript=js";
    Compiled jar = Build.in(folder).source(STATE, ROUTES).compile().assertClean();
    Compiled apart = Build.in(folder).library(jar).source(APP).options(option).compile();
    Compiled together = Build.in(folder).source(STATE, ROUTES, APP).options(option).compile();

    assertThat(modules(together)).containsAllEntriesOf(modules(apart));
    assertThat(modules(apart).get("js/app/LibraryApp.d.ts"))
        .contains("(isbn: string, page?: PageInput)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/var/www", "../web", "a/../b", "a//b", "C:\\web"})
  void aFolderOutsideTheClassOutputIsOneError(String value) throws IOException {
    Compiled compiled =
        Build.in(folder).source(STATE, ROUTES).options("-Awaymark.typescript=" + value).compile();

    assertThat(compiled.errors())
        .singleElement()
        .asString()
        .contains("[waymark:invalid-option] -Awaymark.typescript cannot be");
  }

  private static Map<String, String> modules(Compiled compiled) throws IOException {
    Map<String, String> files = compiled.assertClean().outputs();
    files.keySet().removeIf(path -> !path.endsWith(".js") && !path.endsWith(".d.ts"));
    return files;
  }
}
