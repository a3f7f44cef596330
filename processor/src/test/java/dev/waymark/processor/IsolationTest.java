package dev.waymark.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Gradle recompiles less with an isolating processor, and holds it to one origin for each file. */
class IsolationTest {
  private static final String SOURCE =
      """
      package app;
      import dev.waymark.annotation.*;
      class All {
        @QueryState record Page(int n) {}
        static class Routes { @NoCors @Route void get(Page page) {} }
        @WebApp(routes = Routes.class) static class App {}
      }
      """;

  @Test
  void eachFileHasExactlyOneOriginatingElement() {
    Map<String, List<String>> origins = new TreeMap<>();
    Compilation compilation =
        Compiler.javac()
            .withProcessors(watched(origins))
            .withOptions("-Awaymark.typescript")
            .compile(JavaFileObjects.forSourceString("app.All", SOURCE));

    assertThat(compilation).succeededWithoutWarnings();
    Assertions.assertThat(origins)
        .containsEntry("app.All_PageBinder", List.of("Page"))
        .containsEntry("app.All_RoutesLinks", List.of("Routes"))
        .containsEntry("app.All_AppRouter", List.of("App"))
        .hasSize(
            (int)
                compilation.generatedFiles().stream()
                    .filter(file -> file.getKind() != JavaFileObject.Kind.CLASS)
                    // It also lists the files that were only looked for.
                    .filter(file -> file.getLastModified() > 0)
                    .count())
        .allSatisfy((file, elements) -> Assertions.assertThat(elements).hasSize(1));
  }

  @Test
  void itIsRegisteredAsIsolating() throws IOException {
    Assertions.assertThat(
            Files.readAllLines(
                Path.of("target/classes/META-INF/gradle/incremental.annotation.processors")))
        .containsExactly(
            StandInProcessor.class.getName() + ",isolating",
            WaymarkProcessor.class.getName() + ",isolating");
  }

  /** Returns the processor, over a filer that notes the origins of each file. */
  private static Processor watched(Map<String, List<String>> origins) {
    Processor processor = new WaymarkProcessor();
    return proxy(
        Processor.class,
        (self, method, arguments) -> {
          if (method.getName().equals("init")) {
            arguments[0] = watched((ProcessingEnvironment) arguments[0], origins);
          }
          return method.invoke(processor, arguments);
        });
  }

  private static ProcessingEnvironment watched(
      ProcessingEnvironment real, Map<String, List<String>> origins) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              if (method.getName().equals("getResource")) {
                return real.getFiler()
                    .getResource(
                        (JavaFileManager.Location) arguments[0], "", (String) arguments[2]);
              }
              Element[] elements = (Element[]) arguments[arguments.length - 1];
              origins.put(
                  arguments[arguments.length - 2].toString(),
                  Stream.of(elements).map(e -> e.getSimpleName().toString()).toList());
              return method.invoke(real.getFiler(), arguments);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            IsolationTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
