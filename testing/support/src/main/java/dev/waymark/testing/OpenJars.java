package dev.waymark.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Keeps the jars of the class path open between compilations, for which opening them is much of the
 * work.
 */
public final class OpenJars {
  private static final ThreadLocal<StandardJavaFileManager> FILES =
      ThreadLocal.withInitial(OpenJars::open);

  private OpenJars() {}

  /**
   * Returns this thread's file manager for javac, which must stay open. It remembers each path that
   * an option gave it, so all its tasks must set the same ones.
   */
  public static StandardJavaFileManager files() {
    return FILES.get();
  }

  private static StandardJavaFileManager open() {
    StandardJavaFileManager files =
        ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, Locale.ROOT, UTF_8);
    try {
      // With no processor path, each task would open all jars once more, to look for plugins.
      // Processors still load, since the test's own class loader is asked first.
      files.setLocation(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
