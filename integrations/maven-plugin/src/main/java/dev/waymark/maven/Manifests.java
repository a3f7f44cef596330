package dev.waymark.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds what the processor wrote about a module's applications. */
final class Manifests {
  private Manifests() {}

  /** Returns the applications in the order of their names. */
  static List<Contract> in(Path classes) throws IOException {
    Path folder = classes.resolve("META-INF/waymark");
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Contract> apps = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".manifest")).toList()) {
        apps.addAll(FactFile.read(file, "waymark-manifest", "Run mvn clean compile."));
      }
    }
    // An incremental build deletes the classes of a renamed application, and leaves its manifest.
    apps.removeIf(
        app -> !Files.exists(classes.resolve(app.routerClass().replace('.', '/') + ".class")));
    apps.sort(Comparator.comparing(Contract::app));
    return apps;
  }
}
