package dev.waymark.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles with one processor, the released one or today's. */
final class Javac {
  private Javac() {}

  /** Returns a new folder in {@code folder}, with the classes of all sources under the roots. */
  static Path compile(Processor processor, List<Path> classPath, Path folder, Path... roots)
      throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path root : roots) {
      try (Stream<Path> files = Files.walk(root)) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    Path classes = Files.createTempDirectory(folder, "classes");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      files.setLocationFromPaths(
          StandardLocation.SOURCE_OUTPUT, List.of(Files.createTempDirectory(folder, "generated")));
      StringWriter messages = new StringWriter();
      JavaCompiler.CompilationTask task =
          javac.getTask(
              messages, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(processor));
      assertThat(task.call()).as(messages::toString).isTrue();
    }
    return classes;
  }
}
