package dev.waymark.jackson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds annotations that reflection does not show, because they are not kept at run time or their
 * class is absent. Only the class file still names them.
 */
final class ClassFiles {
  private static final Pattern NULLABLE = Pattern.compile("L((?:[\\w$]+/)*[\\w$]*Nullable);");

  private ClassFiles() {}

  /** Whether the class uses a {@code Nullable} that reflection cannot show, as JetBrains' is. */
  static boolean hidesNullable(Class<?> type) {
    return NULLABLE
        .matcher(text(type))
        .results()
        .anyMatch(found -> isHidden(found.group(1).replace('/', '.'), type));
  }

  /** Fails if the class uses one of these annotations, and it would be passed over in silence. */
  static void requireVisible(Class<?> type, Set<String> annotations, String artifact) {
    for (String name : annotations) {
      if (isHidden(name, type) && annotatesWith(type, Set.of(name))) {
        throw new IllegalStateException(
            "@" + name + " in " + type.getName() + " needs " + artifact + " at run time");
      }
    }
  }

  /** Whether the class file has one of these annotations, kept at run time or not. */
  static boolean annotatesWith(Class<?> type, Set<String> annotations) {
    String text = text(type);
    return annotations.stream().anyMatch(name -> text.contains(constant(name)));
  }

  /** Returns the constant, with its length, that is no part of a longer descriptor. */
  private static String constant(String annotation) {
    String descriptor = "L" + annotation.replace('.', '/') + ";";
    return "\0" + (char) descriptor.length() + descriptor;
  }

  private static String text(Class<?> type) {
    return new String(bytes(type), ISO_8859_1);
  }

  /** Returns the class file, which is empty for a generated class. */
  static byte[] bytes(Class<?> type) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      return in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  private static boolean isHidden(String name, Class<?> user) {
    try {
      Class<?> named = Class.forName(name, false, user.getClassLoader());
      Retention retention = named.getAnnotation(Retention.class);
      return named.isAnnotation()
          && (retention == null || retention.value() != RetentionPolicy.RUNTIME);
    } catch (ClassNotFoundException e) {
      return true;
    }
  }
}
