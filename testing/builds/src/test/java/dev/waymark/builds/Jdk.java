package dev.waymark.builds;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** A JDK to build an outside project on. */
enum Jdk {
  /** The one that runs these tests. */
  CURRENT,
  JDK_25;

  /** Skips the test where there is no such JDK. */
  Path home() {
    if (this == CURRENT) {
      return Path.of(System.getProperty("java.home"));
    }
    String home = System.getProperty("java25.home", System.getenv("JAVA25_HOME"));
    assumeTrue(
        home != null && !home.isEmpty(), "set JAVA25_HOME or -Djava25.home to build on JDK 25");
    return Path.of(home);
  }

  int feature() {
    return this == CURRENT ? Runtime.version().feature() : 25;
  }
}
