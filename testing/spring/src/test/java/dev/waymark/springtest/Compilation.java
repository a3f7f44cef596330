package dev.waymark.springtest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.contract.UrlContract;
import dev.waymark.testing.OpenJars;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Sources that were compiled with both of Waymark's processors, and with no error. */
record Compilation(Path classes, List<String> warnings) {
  /** Starts a source of the default package. */
  static final String NO_PACKAGE = "import java.lang.*;";

  private static final String IMPORTS =
      " import java.util.*; import org.springframework.stereotype.*; import org.springframework.web.bind.annotation.*; ";

  /**
   * Each source is in the package {@code app} unless it names another. Options start with a dash.
   */
  static Compilation of(Path parent, String... sourcesAndOptions) throws IOException {
    Path folder = Files.createTempDirectory(parent, "build");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    String processors =
        "dev.waymark.processor.StandInProcessor,dev.waymark.processor.WaymarkProcessor,dev.waymark.spring.processor.SpringProcessor";
    List<String> options = new ArrayList<>(List.of("-d", classes.toString()));
    List<Path> files = new ArrayList<>();
    for (String text : sourcesAndOptions) {
      if (text.startsWith("-")) {
        options.add(text);
      } else if (text.startsWith("# application.yml")) {
        Files.writeString(classes.resolve("application.yml"), text);
      } else {
        String name =
            Pattern.compile("(?:class|record|enum) (\\w+)")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Path file =
            Files.createDirectory(folder.resolve("s" + files.size())).resolve(name + ".java");
        files.add(
            Files.writeString(
                file,
                (text.startsWith("package") || text.startsWith(NO_PACKAGE)
                        ? text
                        : "package app;" + text)
                    .replaceFirst(";", ";" + IMPORTS)));
        processors +=
            text.contains("@lombok")
                ? ",lombok.launch.AnnotationProcessorHider$AnnotationProcessor"
                : "";
      }
    }
    // A file manager would remember --release and --class-path, so those get one of their own.
    boolean usual = options.stream().noneMatch(option -> option.startsWith("--"));
    options.addAll(List.of("-processor", processors));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager own =
        usual ? null : javac.getStandardFileManager(null, null, UTF_8)) {
      StandardJavaFileManager manager = usual ? OpenJars.files() : own;
      assertThat(
              javac
                  .getTask(
                      null,
                      manager,
                      found,
                      options,
                      null,
                      manager.getJavaFileObjectsFromPaths(files))
                  .call())
          .as("%s", found.getDiagnostics())
          .isTrue();
    }
    return new Compilation(
        classes,
        found.getDiagnostics().stream()
            .filter(one -> one.getKind() == Diagnostic.Kind.WARNING)
            .map(one -> one.getMessage(Locale.ROOT))
            .toList());
  }

  /** Returns what the static method {@code app.Use.links()} does. */
  String links() throws Exception {
    return links("app.Use");
  }

  String links(String type) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {classes.toUri().toURL()}, Compilation.class.getClassLoader())) {
      return loader.loadClass(type).getMethod("links").invoke(null).toString();
    }
  }

  static String use(String links) {
    return "public class Use { public static Object links() { return List.of(" + links + "); } }";
  }

  UrlContract contract(Path lock) {
    return UrlContract.of(List.of(classes), lock);
  }
}
