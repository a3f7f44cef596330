package dev.waymark.processor.errors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.Code;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void theManualHasARowWithCauseAndFixForEachTagAndNoOther() throws IOException {
    Pattern row = Pattern.compile("(?m)^\\| `(\\[waymark:[a-z-]+])` \\| \\S.* \\| \\S.* \\|$");
    assertThat(
            row.matcher(Files.readString(Path.of("../docs/errors.md")))
                .results()
                .map(found -> found.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Stream.<Code>concat(Stream.of(ErrorCode.values()), Stream.of(WarningCode.values()))
                .map(Code::tag)
                .toList());
  }
}
