package dev.waymark.processor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.WarningCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Source that compiles, and the one warning that it must give.
 *
 * @param at the source that the warning sits on
 * @param text a part of its message
 */
public record Slip(WarningCode code, String at, String text, List<String> sources) {
  public Slip(WarningCode code, String at, String text, String... sources) {
    this(code, at, text, List.of(sources));
  }

  public void assertReported(Path folder) throws IOException {
    Compiled compiled = Build.in(folder).source(sources.toArray(String[]::new)).compile();
    assertThat(compiled.succeeded()).as("%s", compiled.messages()).isTrue();
    assertThat(compiled.warnings()).hasSize(1);
    Compiled.Message warning = compiled.warnings().get(0);
    assertThat(warning.text()).startsWith(code.tag() + " ").contains(text);
    warning.assertAt(at);
  }

  @Override
  public String toString() {
    return code + ": " + text;
  }
}
