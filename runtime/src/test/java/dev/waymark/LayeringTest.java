package dev.waymark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/waymark");
  private static final List<String> LOWEST_FIRST =
      List.of(
          "internal",
          "text",
          "internal.template",
          "uri",
          "codec",
          "query",
          "internal.validation",
          "http",
          "internal.binding",
          "cors",
          "middleware",
          "routing",
          "generated");
  private static final Pattern MENTION = Pattern.compile("dev\\.waymark\\.([a-z.]+)\\.[A-Z]");

  @Test
  void noPackageUsesALaterOne() throws IOException {
    List<String> violations = new ArrayList<>();
    List<Path> files;
    try (Stream<Path> all = Files.walk(SOURCES)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    for (Path file : files) {
      String own = SOURCES.relativize(file.getParent()).toString().replace(File.separator, ".");
      assertThat(LOWEST_FIRST).contains(own);
      for (Matcher used = MENTION.matcher(Files.readString(file)); used.find(); ) {
        if (LOWEST_FIRST.indexOf(used.group(1)) > LOWEST_FIRST.indexOf(own)) {
          violations.add(file + " uses " + used.group(1));
        }
      }
    }
    assertThat(files).isNotEmpty();
    assertThat(violations).isEmpty();
  }

  @Test
  void theModuleNeedsOnlyJavaBase() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/main/java/module-info.java")))
        .filteredOn(line -> line.strip().startsWith("requires"))
        .containsExactly("  requires static org.jspecify;");
  }
}
