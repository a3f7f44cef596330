package dev.waymark.contract.internal.file;

import dev.waymark.contract.internal.model.Contract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
        app ->
            app.facts().stream()
                    .filter(
                        fact ->
                            fact.size() == 2
                                && Set.of("router", "controller").contains(fact.get(0)))
                    .map(fact -> fact.get(1).replace('.', '/') + ".class")
                    .anyMatch(
                        file ->
                            classes.stream().noneMatch(root -> Files.exists(root.resolve(file))))
                || app.routerClass().isEmpty());
    // A build may copy a manifest from one folder to another. The first counts, as on a class path.
    Map<String, Contract> byName = new TreeMap<>();
    apps.forEach(app -> byName.putIfAbsent(app.app(), app));
    List<Contract> controllers = apps.stream().filter(Contract::isSpring).toList();
    if (!controllers.isEmpty()) {
      byName.put(controllers.get(0).app(), joined(controllers));
    }
    return List.copyOf(byName.values());
  }

  /**
   * Of two controllers that map the very same requests, as under two profiles, the first counts.
   */
  private static Contract joined(List<Contract> controllers) {
    Map<List<String>, String> owners = new HashMap<>();
    Set<List<String>> lines = new LinkedHashSet<>();
    for (Contract controller :
        controllers.stream().sorted(Comparator.comparing(Contract::routerClass)).toList()) {
      for (List<String> words : controller.facts()) {
        boolean kept =
            words.get(0).startsWith("/")
                ? owners
                    .computeIfAbsent(words.subList(0, 2), route -> controller.routerClass())
                    .equals(controller.routerClass())
                : !Set.of("router", "controller").contains(words.get(0));
        if (kept) {
          lines.add(words);
        }
      }
    }
    return ContractReader.read(
        controllers.get(0).app(), lines.stream().map(words -> new Fact(0, words)).toList());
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
