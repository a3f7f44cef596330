package dev.waymark.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Opens the plugin's reader of lock files to the fuzzer. It has to share the plugin's package. */
public final class LockFiles {
  private LockFiles() {}

  /** Returns the lock as the plugin would write it again, or nothing if the plugin refuses it. */
  public static Optional<String> rewrite(Path file) throws IOException {
    try {
      return Optional.of(LockFile.text(LockFile.read(file), List.of()));
    } catch (ContractException e) {
      return Optional.empty();
    }
  }
}
