package dev.waymark.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a router from being built without a guard that was added after it was generated, as when
 * one class is recompiled or a jar is swapped. The processor leaves a fingerprint in a resource for
 * each type that has guard annotations. A type with no such resource has none to miss.
 *
 * <p>If a type has a guard that a supertype lacks, more words follow the fingerprint: that
 * annotation, and then each supertype that an application may still list in the type's place.
 */
public final class GuardCheck {
  /** Where the resources are, each under the binary name of its type. */
  public static final String FOLDER = "META-INF/waymark/guards/";

  private GuardCheck() {}

  /**
   * Throws unless the guards of a route class or a middleware are those that the router knows.
   *
   * @param listed the class that the application lists, of which the instance may be a subclass
   * @param expected the binary name of each type that could have a guard, and then its fingerprint
   */
  public static void unchanged(Object instance, Class<?> listed, String... expected) {
    for (int i = 0; i < expected.length; i += 2) {
      String found = read(listed, expected[i]);
      if (!found.isEmpty() && !found.startsWith(expected[i + 1])) {
        throw new IllegalStateException(
            "the guards of "
                + expected[i]
                + " are not those that this router was generated from;"
                + " run a clean build to recompile the @WebApp");
      }
    }
    checkUnlisted(instance.getClass(), listed);
  }

  private static void checkUnlisted(@Nullable Class<?> type, Class<?> listed) {
    if (type == null || type == listed || !listed.isAssignableFrom(type)) {
      return;
    }
    List<String> words = List.of(read(type, type.getName()).split(" "));
    if (words.size() > 1 && !words.contains(listed.getName())) {
      throw new IllegalStateException(
          "the "
              + words.get(1)
              + " of "
              + type.getName()
              + " would have no effect, since the @WebApp lists "
              + listed.getName()
              + "; list "
              + type.getSimpleName()
              + " in its place, and run a clean build");
    }
    checkUnlisted(type.getSuperclass(), listed);
    for (Class<?> parent : type.getInterfaces()) {
      checkUnlisted(parent, listed);
    }
  }

  private static String read(Class<?> near, String name) {
    ClassLoader loader = near.getClassLoader();
    try (InputStream in = loader == null ? null : loader.getResourceAsStream(FOLDER + name)) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + FOLDER + name, e);
    }
  }
}
