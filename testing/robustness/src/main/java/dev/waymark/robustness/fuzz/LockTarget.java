package dev.waymark.robustness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.contract.internal.file.LockFile;
import dev.waymark.contract.internal.file.UnreadableFileException;
import dev.waymark.robustness.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The lock file. What is read must be written and read back. */
final class LockTarget implements FuzzTarget {
  private static final String HEAD = "waymark-lock 1\napp a.Shop\ntrailing-slash redirect\n";

  @Override
  public List<String> seeds() {
    return List.of(
        HEAD
            + """
            /p/{id:[0-9]+} GET {id} type long
            /p/{id:[0-9]+} GET {id} min 1
            /p/{id:[0-9]+} GET formerly /q/{id}.html
            """,
        HEAD
            + """
            / GET ?v type enum
            / GET ?v value grid
            / GET ?v value-alias grid "a \\u00e9\\""
            / GET ?v default grid
            / GET ?v always-written
            """,
        HEAD
            + """
            # A comment.
            / POST ?t type string
            / POST ?t list
            / POST ?t max-length 3
            / POST ?t min-size 1
            / POST requires-header X-Id
            """,
        HEAD
            + "/ GET ?d type local-date\n/ GET ?d pattern dd.MM.uuuu\n/ GET ?d default 01.05.2024\n",
        "waymark-lock 2\n<<<<<<< ours\n");
  }

  @Override
  public void check(String input) throws IOException {
    Optional<String> written = rewrite(input);
    if (written.isPresent()) {
      Laws.same(written, rewrite(written.get()), "a written lock reads back");
    }
  }

  private static Optional<String> rewrite(String text) throws IOException {
    Path file = Files.write(Jvm.output("files").resolve("lock"), text.getBytes(UTF_8));
    try {
      return Optional.of(LockFile.text(LockFile.read(file)));
    } catch (UnreadableFileException e) {
      return Optional.empty();
    }
  }
}
