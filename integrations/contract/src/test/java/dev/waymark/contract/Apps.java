package dev.waymark.contract;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.contract.internal.file.LockFile;
import dev.waymark.contract.internal.model.Contract;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import dev.waymark.testing.OpenJars;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles applications with the real processor, each in a package of its own. */
final class Apps {
  private static final String SOURCE =
      """
      package %s;
      import dev.waymark.annotation.*;
      import dev.waymark.codec.*;
      import dev.waymark.http.*;
      import dev.waymark.middleware.*;
      import dev.waymark.routing.*;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      @WebApp(routes = App.Routes.class %s)
      public class App {
        public static class Routes {
          %s
        }
        public static Router router() { return AppRouter.builder().build(); }
      }
      """;

  private final Path folder;
  private final List<Path> sources = new ArrayList<>();

  Apps(Path folder) {
    this.folder = folder;
  }

  /** Adds one with these members, in the short form that {@code changes.txt} describes. */
  Apps add(String name, List<String> lines) throws IOException {
    String settings =
        lines.stream().filter(Apps::isSetting).map(line -> ", " + line).collect(joining());
    String members =
        lines.stream()
            .filter(line -> !isSetting(line))
            .map(
                line ->
                    line.replaceAll(
                        "=> (.*);$",
                        "{ return new Throwable().getStackTrace()[0].getMethodName() + Arrays.<Object>asList(0, $1); }"))
            .collect(joining("\n"));
    Path file = Files.createDirectories(folder.resolve("src").resolve(name)).resolve("App.java");
    sources.add(
        Files.writeString(
            file,
            SOURCE.formatted(
                name, settings, members.isEmpty() ? "@Route void home() {}" : members)));
    return this;
  }

  private static boolean isSetting(String line) {
    return line.matches("(trailingSlash|preRouting|use) =.*");
  }

  Path classes() {
    return folder.resolve("classes");
  }

  Apps compile() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    StandardJavaFileManager files = OpenJars.files();
    List<String> options =
        List.of(
            "-processor",
            "dev.waymark.processor.WaymarkProcessor",
            "-d",
            Files.createDirectories(classes()).toString());
    JavaCompiler.CompilationTask task =
        compiler.getTask(
            messages, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
    assertThat(task.call()).as(messages::toString).isTrue();
    return this;
  }

  /** Requests a URL of a generated router, follows its redirects, and returns the last answer. */
  String answer(String name, HttpMethod method, String url) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes().toUri().toURL()}, getClass().getClassLoader())) {
      Router router = (Router) loader.loadClass(name + ".App").getMethod("router").invoke(null);
      Response response = router.handle(Request.of(method, url));
      while (response.status() == 308) {
        response = router.handle(Request.of(method, response.header("Location").orElseThrow()));
      }
      return response.status() + " " + response.bodyText();
    }
  }

  static List<Contract> parse(String lock) {
    return LockFile.parse(lock);
  }

  /** Returns the contract of a lock with these facts. */
  static Contract contract(String facts) {
    return parse("waymark-lock 1\napp a.App\n" + facts).get(0);
  }
}
