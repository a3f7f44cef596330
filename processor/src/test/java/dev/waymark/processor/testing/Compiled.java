package dev.waymark.processor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What a {@link Build} came to. */
public record Compiled(
    boolean succeeded, List<Message> messages, Path classes, Path generated, List<Path> libraries) {

  /**
   * One diagnostic.
   *
   * @param line the whole line of source that it sits on
   * @param at that line from the very place on
   */
  public record Message(Diagnostic.Kind kind, String text, String line, String at) {
    static Message of(Diagnostic<? extends JavaFileObject> diagnostic) throws IOException {
      String line = "";
      String at = "";
      if (diagnostic.getSource() != null && diagnostic.getPosition() >= 0) {
        String source = Files.readString(Path.of(diagnostic.getSource().toUri())) + "\n";
        int position = (int) diagnostic.getPosition();
        line =
            source.substring(
                source.lastIndexOf('\n', position) + 1, source.indexOf('\n', position));
        at = source.substring(position, source.indexOf('\n', position));
      }
      return new Message(diagnostic.getKind(), diagnostic.getMessage(Locale.ROOT), line, at);
    }

    /**
     * Asserts the place. Compilers differ on where an element starts, so ecj is held to the line.
     */
    public void assertAt(String source) {
      if (Build.ECJ && line.isEmpty()) {
        assertThat(text).as("ecj has no position for it").containsPattern("\\(in [\\w.]+\\)$");
      } else if (Build.ECJ) {
        assertThat(line).as(text).contains(source);
      } else {
        // javac points at the dot of a class literal or a qualified constant.
        int dot = source.matches("[A-Z]\\w*\\.\\w+") ? source.indexOf('.') : 0;
        int column = line.length() - at.length();
        assertThat(line.substring(Math.max(0, column - dot))).as(text).startsWith(source);
      }
    }

    @Override
    public String toString() {
      return kind + " " + text + " at: " + at;
    }
  }

  /** Returns the errors. Unlike javac, ecj goes on to those that follow from a missing class. */
  public List<Message> errors() {
    return messages.stream()
        .filter(message -> message.kind == Diagnostic.Kind.ERROR)
        .filter(message -> !Build.ECJ || message.text.startsWith("[waymark:"))
        .toList();
  }

  /** Returns Waymark's own warnings. */
  public List<Message> warnings() {
    return messages.stream()
        .filter(message -> message.kind == Diagnostic.Kind.WARNING)
        .filter(message -> message.text.startsWith("[waymark:"))
        .toList();
  }

  /** Asserts that there was no error and no warning, but for annotations that are not Waymark's. */
  public Compiled assertClean() {
    assertThat(messages)
        .filteredOn(
            message ->
                message.kind != Diagnostic.Kind.NOTE && message.kind != Diagnostic.Kind.OTHER)
        .filteredOn(
            message ->
                !message.text.startsWith("No processor claimed")
                    || message.text.contains("dev.waymark"))
        .isEmpty();
    assertThat(succeeded).isTrue();
    return this;
  }

  /** Returns these classes over another version of their library. */
  public Compiled runningWith(Compiled library) {
    return new Compiled(succeeded, messages, classes, generated, List.of(library.classes));
  }

  /** Loads the classes, and returns the result of a class's static {@code run()}. */
  public Object run(String className) throws Exception {
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Path library : libraries) {
      urls.add(library.toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader())) {
      Method run = loader.loadClass(className).getDeclaredMethod("run");
      run.setAccessible(true);
      return run.invoke(null);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  /** Returns each generated source and resource, by its path. */
  public Map<String, String> outputs() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path root : List.of(generated, classes)) {
      try (Stream<Path> all = Files.walk(root)) {
        for (Path file :
            all.filter(f -> Files.isRegularFile(f) && !f.toString().endsWith(".class")).toList()) {
          files.put(
              root.relativize(file).toString().replace(File.separatorChar, '/'),
              Files.readString(file));
        }
      }
    }
    return files;
  }
}
