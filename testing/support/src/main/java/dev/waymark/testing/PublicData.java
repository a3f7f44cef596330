package dev.waymark.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public conformance data, which lies outside the repository. */
public final class PublicData {
  private PublicData() {}

  /** Returns a file in the folder that {@code -Dwaymark.data} names, or skips the test. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("waymark.data", ""), name);
    assumeTrue(Files.exists(file), "the public data is absent");
    return file;
  }
}
