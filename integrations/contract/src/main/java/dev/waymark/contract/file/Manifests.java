package dev.waymark.contract.file;

import dev.waymark.contract.model.Contract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds what the processor wrote about a module's applications. */
public final class Manifests {
  private Manifests() {}

  /** Returns the applications in the order of their names. */
  public static List<Contract> in(List<Path> classes) throws IOException {
    List<Contract> apps = new ArrayList<>();
    for (Path root : classes) {
      apps.addAll(listed(root.resolve("META-INF/waymark")));
    }
    // An incremental build deletes the classes of a renamed application, and leaves its manifest.
    apps.removeIf(
        app -> {
          String router = app.routerClass().replace('.', '/') + ".class";
          return classes.stream().noneMatch(root -> Files.exists(root.resolve(router)));
        });
    // A build may copy a manifest from one folder to another. The first counts, as on a class path.
    Map<String, Contract> byName = new TreeMap<>();
    apps.forEach(app -> byName.putIfAbsent(app.app(), app));
    return List.copyOf(byName.values());
  }

  private static List<Contract> listed(Path folder) throws IOException {
    List<Contract> apps = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".manifest")).toList()) {
          apps.addAll(FactFile.read(file, "waymark-manifest"));
        }
      }
    }
    return apps;
  }
}
