package dev.waymark.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.StandInProcessor;
import dev.waymark.processor.WaymarkProcessor;
import dev.waymark.testing.OpenJars;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/**
 * One compilation with the processor, on disk. The system property {@code waymark.compiler} chooses
 * ecj in place of javac.
 */
public final class Build {
  public static final boolean ECJ = "ecj".equals(System.getProperty("waymark.compiler"));

  private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);");
  private static final Pattern TYPE =
      Pattern.compile("(?<![.\\w])(?:class|record|interface|enum) (\\w+)");
  private static final String IMPORTS =
      Stream.of(
              "dev.waymark.annotation",
              "dev.waymark.codec",
              "dev.waymark.cors",
              "dev.waymark.http",
              "dev.waymark.middleware",
              "dev.waymark.query",
              "dev.waymark.routing",
              "dev.waymark.text",
              "dev.waymark.uri",
              "java.math",
              "java.time",
              "java.util",
              "java.util.function",
              "org.jspecify.annotations")
          .map(name -> "import " + name + ".*;")
          .collect(joining(" "));

  private final Path folder;
  private final List<Path> sources = new ArrayList<>();
  private final List<String> classPath =
      new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
  private final List<Path> libraries = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private List<Processor> processors = List.of(new StandInProcessor(), new WaymarkProcessor());

  private Build(Path folder) {
    this.folder = folder;
  }

  /** Starts a compilation in a new folder beneath this one. */
  public static Build in(Path parent) throws IOException {
    return new Build(Files.createTempDirectory(parent, "build"));
  }

  /** Starts a compilation into the classes of an earlier one, as an IDE makes after an edit. */
  public static Build over(Compiled earlier) {
    Build build = new Build(earlier.classes().getParent());
    build.classPath.add(earlier.classes().toString());
    return build;
  }

  /**
   * Adds source files, each named after its first type. One with no package line goes into {@code
   * app}, or with {@code package;} into none. The usual imports are added to its first line.
   */
  public Build source(String... texts) throws IOException {
    for (String text : texts) {
      Matcher declared = PACKAGE.matcher(text);
      String name = declared.find() ? declared.group(1) : text.startsWith("package;") ? "" : "app";
      String body = text.replaceFirst("^package[ \\w.]*;", "");
      Matcher type = TYPE.matcher(body);
      assertThat(type.find()).as("a type in %s", text).isTrue();
      Path file =
          folder.resolve("src").resolve(name.replace('.', '/')).resolve(type.group(1) + ".java");
      Files.createDirectories(file.getParent());
      // As build tools do before they compile a type again, drop what was generated from it.
      for (String suffix : List.of("Links", "Router", "_Endpoints")) {
        Files.deleteIfExists(
            folder
                .resolve("classes")
                .resolve(name.replace('.', '/'))
                .resolve(type.group(1) + suffix + ".class"));
      }
      sources.add(
          Files.writeString(
              file, (name.isEmpty() ? "" : "package " + name + "; ") + IMPORTS + body));
    }
    return this;
  }

  /** Puts the classes of an earlier compilation on the class path, as a jar would be. */
  public Build library(Compiled library) {
    libraries.add(library.classes());
    classPath.add(library.classes().toString());
    return this;
  }

  public Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Sets the processors in place of Waymark's; with none, processing is off. */
  public Build processors(Processor... all) {
    processors = List.of(all);
    return this;
  }

  public Compiled compile() throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Path generated = Files.createDirectories(folder.resolve("generated"));
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-d", classes.toString(), "-s", generated.toString(), "-encoding", "UTF-8"));
    all.addAll(
        List.of(
            "-classpath",
            classPath.stream()
                .filter(entry -> new File(entry).exists())
                .collect(joining(File.pathSeparator))));
    all.addAll(ECJ ? List.of("-17") : List.of("-Xlint:all"));
    if (processors.isEmpty()) {
      all.add("-proc:none");
    }
    JavaCompiler compiler = ECJ ? new EclipseCompiler() : ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    boolean usual = !ECJ && options.stream().allMatch(option -> option.startsWith("-A"));
    try (StandardJavaFileManager own =
        usual ? null : compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
      StandardJavaFileManager files = usual ? OpenJars.files() : own;
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              new StringWriter(),
              files,
              diagnostics,
              all,
              null,
              files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(processors);
      boolean succeeded = task.call();
      List<Compiled.Message> messages = new ArrayList<>();
      for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
        Compiled.Message message = Compiled.Message.of(diagnostic);
        // What ecj itself warns of, such as unused imports, is a matter of its settings.
        if (!ECJ
            || message.kind() == Diagnostic.Kind.ERROR
            || message.text().startsWith("[waymark:")) {
          messages.add(message);
        }
      }
      return new Compiled(succeeded, messages, classes, generated, libraries);
    }
  }
}
