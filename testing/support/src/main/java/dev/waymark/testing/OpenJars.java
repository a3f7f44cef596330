package dev.waymark.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Keeps the jars of the class path open between compilations, for which opening them is much of the
 * work.
 */
public final class OpenJars {
  private static final ThreadLocal<StandardJavaFileManager> FILES =
      ThreadLocal.withInitial(
          () ->
              ToolProvider.getSystemJavaCompiler()
                  .getStandardFileManager(null, Locale.ROOT, UTF_8));

  private OpenJars() {}

  /**
   * Returns this thread's file manager for javac, which must stay open. It remembers each path that
   * an option gave it, so all its tasks must set the same ones.
   */
  public static StandardJavaFileManager files() {
    return FILES.get();
  }
}
