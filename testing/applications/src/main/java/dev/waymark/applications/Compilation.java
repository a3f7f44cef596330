package dev.waymark.applications;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Several applications, each in its own package, which javac has compiled in one run. */
record Compilation(
    Path classes, Path generated, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
  static Compilation of(Toolchain tools, Path parent, List<Source> sources, String... options)
      throws Exception {
    Path folder = Files.createTempDirectory(parent, "build");
    List<Path> files = new ArrayList<>();
    for (Source source : sources) {
      Path inPackage = Files.createDirectories(folder.resolve("src").resolve(source.packageName));
      for (Map.Entry<String, String> file : source.files.entrySet()) {
        files.add(Files.writeString(inPackage.resolve(file.getKey() + ".java"), file.getValue()));
      }
    }
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Path generated = Files.createDirectories(folder.resolve("generated"));
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(
        List.of(
            "-d",
            classes.toString(),
            "-s",
            generated.toString(),
            "-cp",
            tools.classPath(),
            "-Xmaxerrs",
            "9999",
            "-Xmaxwarns",
            "9999"));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, manager, diagnostics, all, null, manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(List.of(tools.processor().call()));
      task.call();
    }
    return new Compilation(classes, generated, diagnostics.getDiagnostics());
  }

  /**
   * Returns the processor's messages and files for one package, without what any edit would change:
   * the name of the package, and the fingerprints of the annotations.
   */
  Map<String, String> outputOf(String packageName) throws IOException {
    Map<String, String> output = new TreeMap<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      if (diagnostic.getSource() != null
          && diagnostic.getSource().getName().contains(packageName)
          && diagnostic.getMessage(Locale.ROOT).startsWith("[waymark:")) {
        output.put(diagnostic.getMessage(Locale.ROOT).replace(packageName, ""), "");
      }
    }
    for (Path root : List.of(generated, classes)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file :
            files
                .filter(each -> root.relativize(each).toString().contains(packageName))
                .filter(Files::isRegularFile)
                .toList()) {
          String name = root.relativize(file).toString().replace(packageName, "");
          if (!name.contains("guards")) {
            output.put(
                name,
                Files.readString(file).replace(packageName, "").replaceAll("[0-9a-f]{12}", ""));
          }
        }
      }
    }
    return output;
  }
}
