package dev.waymark.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Breaks a copy of a module, to show that the checks against the release can fail. */
final class Sabotage {
  private Sabotage() {}

  /** Returns a copy of today's classes of a module, in which one class has been changed. */
  static Path of(String artifactId, String className, ThrowingConsumer<CtClass> change, Path folder)
      throws Throwable {
    Path copy = copy(Today.classes(artifactId), Files.createTempDirectory(folder, "broken"));
    ClassPool pool = new ClassPool(true);
    pool.insertClassPath(copy.toString());
    CtClass type = pool.get(className);
    change.accept(type);
    type.writeFile(copy.toString());
    return copy;
  }

  private static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
    return to;
  }
}
