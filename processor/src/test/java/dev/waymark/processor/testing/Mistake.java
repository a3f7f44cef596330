package dev.waymark.processor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.ErrorCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Source with one mistake, and the one error that it must give.
 *
 * @param at the source that the error sits on
 * @param text a part of its message
 */
public record Mistake(ErrorCode code, String at, String text, List<String> sources) {
  public Mistake(ErrorCode code, String at, String text, String... sources) {
    this(code, at, text, List.of(sources));
  }

  public void assertReported(Path folder) throws IOException {
    Compiled compiled = Build.in(folder).source(sources.toArray(String[]::new)).compile();
    assertThat(compiled.succeeded()).isFalse();
    assertThat(compiled.errors()).hasSize(1);
    Compiled.Message error = compiled.errors().get(0);
    assertThat(error.text()).startsWith(code.tag() + " ").contains(text);
    error.assertAt(at);
  }

  @Override
  public String toString() {
    return code + ": " + text;
  }
}
