package dev.waymark.maven;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** Reads and writes {@code waymark.lock}. */
final class LockFile {
  private static final String KIND = "waymark-lock";

  private LockFile() {}

  static List<Contract> read(Path file) throws IOException {
    return FactFile.read(
        file,
        KIND,
        "Correct it, or restore it from version control. To start afresh, delete it and run waymark:lock.");
  }

  /**
   * Returns the text of a lock for today's applications.
   *
   * @param history how they compare with the lock that there is
   */
  static String text(List<Contract> apps, List<Comparison> history) {
    StringBuilder text = new StringBuilder();
    text.append(
        "# The URLs that this application has promised. Written by waymark:lock; commit it.\n");
    text.append(Fact.of(KIND, Integer.toString(FactFile.FORMAT))).append('\n');
    for (Contract app : apps) {
      text.append('\n').append(Fact.of("app", app.app())).append('\n');
      lines(app, history).forEach(line -> text.append(line).append('\n'));
    }
    return text.toString();
  }

  /** Whether a lock has just the facts that it would be written with. */
  static boolean isCurrent(List<Contract> locked, List<Contract> apps, List<Comparison> history) {
    return text(locked, List.of()).equals(text(apps, history));
  }

  private static Set<String> lines(Contract app, List<Comparison> history) {
    Set<List<String>> untrue = new HashSet<>();
    history.stream()
        .filter(comparison -> comparison.after.contract.app().equals(app.app()))
        .forEach(comparison -> addOnceOmitted(comparison, untrue));
    Set<String> lines = new TreeSet<>();
    for (Fact fact : app.facts()) {
      if (!fact.word(0).equals("router")
          && !RouteSpec.Serving.FACTS.contains(fact.word(2))
          && !untrue.contains(fact.words())) {
        lines.add(fact.toString());
      }
    }
    return lines;
  }

  /**
   * In a lock, {@code always-written} says that no link lacks the key, so that its default may
   * change. Where links were written before {@code alwaysWrite} was set, that is not so until a
   * change of the default has been accepted.
   */
  private static void addOnceOmitted(Comparison comparison, Set<List<String>> untrue) {
    for (RouteSpec old : comparison.before.contract.routes()) {
      RouteSpec now = comparison.succession.heirOf(old).orElse(null);
      if (now == null) {
        continue;
      }
      for (KeySpec key : now.keys()) {
        if (key.alwaysWritten()
            && old.keys().stream()
                .filter(was -> key.reads(was.name()))
                .allMatch(
                    was ->
                        !was.isRequired()
                            && !was.alwaysWritten()
                            && was.kind() == KeySpec.Kind.DEFAULT
                            && QueryCheck.isSameDefault(was, key))) {
          untrue.add(
              List.of(
                  now.template().text(), now.method().name(), "?" + key.name(), "always-written"));
        }
      }
    }
  }

  /** Replaces the file in one step, so that a crash leaves the old one or the new one. */
  static void write(Path file, String text) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(requireNonNull(target.getParent()));
    // Files.createTempFile would leave a lock that only its owner can read.
    Path draft = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID() + ".tmp");
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
