package dev.waymark.contract.internal.file;

import static java.util.Objects.requireNonNull;

import dev.waymark.contract.internal.model.Contract;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** Reads and writes {@code waymark.lock}. */
public final class LockFile {
  private static final String KIND = "waymark-lock";

  /** How a route is served is no part of what its links mean. */
  private static final Set<String> MANIFEST_ONLY = Set.of("handler", "middleware", "cors");

  private LockFile() {}

  public static List<Contract> read(Path file) throws IOException {
    return FactFile.read(file, KIND);
  }

  /** Reads the text of a lock. */
  public static List<Contract> parse(String text) {
    return FactFile.contracts(text.lines().toList(), KIND);
  }

  /** Returns the text of a lock for these applications. */
  public static String text(List<Contract> apps) {
    StringBuilder text = new StringBuilder();
    text.append(
        "# The URLs that this application has promised. Written by waymark:lock; commit it.\n");
    text.append(
            Fact.of(
                KIND,
                apps.stream()
                        .flatMap(app -> app.facts().stream())
                        .anyMatch(LockFile::isNewInFormat2)
                    ? "2"
                    : "1"))
        .append('\n');
    for (Contract app : apps) {
      text.append('\n').append(Fact.of("app", app.app())).append('\n');
      lines(app).forEach(line -> text.append(line).append('\n'));
    }
    return text.toString();
  }

  /** A lock with none of these keeps format 1, so that an earlier release can still read it. */
  private static boolean isNewInFormat2(List<String> words) {
    Fact fact = new Fact(0, words);
    return fact.word(0).equals("dialect")
        || switch (fact.word(2).startsWith("?") || fact.word(2).startsWith("{")
            ? fact.word(3)
            : "") {
          case "rows" -> true;
          case "type" -> Set.of("java-uri", "currency", "instant-range").contains(fact.word(4));
          case "min", "max" ->
              !fact.word(4).matches("-?\\d+") || new BigInteger(fact.word(4)).bitLength() > 63;
          default -> false;
        };
  }

  private static Set<String> lines(Contract app) {
    Set<String> lines = new TreeSet<>();
    for (List<String> words : app.facts()) {
      Fact fact = new Fact(0, words);
      if (!Set.of("router", "controller").contains(fact.word(0))
          && !MANIFEST_ONLY.contains(fact.word(2))) {
        lines.add(fact.toString());
      }
    }
    return lines;
  }

  /** Replaces the file in one step, so that a crash leaves the old one or the new one. */
  public static void write(Path file, String text) throws IOException {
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
