package dev.waymark.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CrossReferencesTest {
  /** The target in {@code [text](target)}, or in a definition, {@code [label]: target}. */
  private static final String LINK = "(?m)(?:]\\(|^\\[[^]]+]: )(?!https?:)([^)\\s]+)";

  static List<Page> pages() throws IOException {
    List<Page> pages = new ArrayList<>(Page.all());
    pages.add(example());
    return pages;
  }

  private static Page example() throws IOException {
    return Page.read(Page.ROOT.resolve("example/README.md"));
  }

  @Test
  void theExampleDefinesTheLabelsThatItsLinksUse() throws IOException {
    Page example = example();
    assertThat(example.find("]\\[(\\w+)]"))
        .isNotEmpty()
        .hasSameElementsAs(example.find("(?m)^\\[(\\w+)]: "));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsToAFileAndItsHeading(Page page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : page.find(LINK)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      if (!Files.exists(target)
          || (parts.length > 1 && !anchors(Page.read(target)).contains(parts[1]))) {
        broken.add(link);
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    List<Page> pages = Page.all();
    assertThat(pages.get(0).find(LINK))
        .containsAll(
            pages.stream()
                .skip(1)
                .map(page -> page.toString().replace(File.separatorChar, '/'))
                .toList());
  }

  private static List<String> anchors(Page page) {
    return page.find("(?m)^#+ (.*)$").stream()
        .map(
            heading ->
                heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
