package dev.waymark.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  static List<Page> pages() throws IOException {
    return Page.all();
  }

  static List<String> errorsOf(Page page, Path folder) throws IOException {
    return Samples.compile(Samples.of(page), folder).stream()
        .filter(d -> d.getKind() == Diagnostic.Kind.ERROR)
        .map(Object::toString)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void samplesCompile(Page page, @TempDir Path folder) throws IOException {
    assertThat(errorsOf(page, folder)).isEmpty();
  }

  @Test
  void theReadmeShowsTheErrorThatItsSampleWouldGive(@TempDir Path folder) throws IOException {
    Page readme = Page.read(Page.ROOT.resolve("README.md"));
    Page unguarded = new Page(readme.file(), readme.text().replace(" @Use(SignIn.class)\n", "\n"));
    String shown = readme.find("(?s)```text\n(.*?)\n```").get(0).replace('\n', ' ');
    assertThat(errorsOf(unguarded, folder)).singleElement().asString().contains(shown);
  }
}
