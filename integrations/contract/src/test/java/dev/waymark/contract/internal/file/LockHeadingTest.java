package dev.waymark.contract.internal.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LockHeadingTest {
  @ParameterizedTest
  @ValueSource(strings = {"waymark-lock 1\013app", "waymark-lock\f1", "waymark-lock 1 \"open"})
  void aDamagedHeadingIsRefusedWithTheFileAndTheLine(String heading, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("waymark.lock"), heading);
    assertThatThrownBy(() -> LockFile.read(file))
        .isInstanceOf(UnreadableFileException.class)
        .hasMessageStartingWith(file + " cannot be read: line 1 ");
  }
}
