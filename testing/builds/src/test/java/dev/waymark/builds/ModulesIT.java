package dev.waymark.builds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two modules under the BOM, with Lombok and MapStruct, and no parameter names in class files. */
class ModulesIT {
  private static final String PAGING =
      "Paging(pageNumber=2, descending=true, sortBy=Optional[year])";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "CURRENT, waymark-first",
    "CURRENT, waymark-last",
    "JDK_25, waymark-first",
    "JDK_25, waymark-last"
  })
  void routesAndStatesFromAnotherJarWorkInEitherOrderOfProcessors(Jdk jdk, String order)
      throws Exception {
    Project project = new Project(folder).on(jdk).with("modules");
    assertThat(project.succeeds("-P" + order, "package"))
        .contains(
            "/books/Austen/Emma?edition=3&pageNumber=2&desc=true&sortBy=year -> top Austen Emma 3 "
                + PAGING,
            "/search?text=tea&paging.pageNumber=2&paging.desc=true&paging.sortBy=year&q=hot -> Filter(text=tea, paging="
                + PAGING
                + ") Command[q=hot]");
    assertThat(
            Files.readString(
                folder.resolve("library/target/classes/library/Books.class"), ISO_8859_1))
        .doesNotContain("edition", "MethodParameters", "LocalVariableTable");
  }

  @Test
  void theGoalsRunFromTheParentOfAProjectThatWasNeverBuilt() throws Exception {
    Project project = new Project(folder).with("modules");
    project.succeeds("-Pwaymark-last", "waymark:lock");
    assertThat(project.read("app/waymark.lock"))
        .contains("GET ?edition required", "GET ?paging.sortBy optional")
        .doesNotContain("arg0");
    assertThat(folder.resolve("library/waymark.lock")).doesNotExist();

    project.edit("library/src/main/java/library/Books.java", "\"/books", "\"/volumes");
    assertThat(project.fails("-Pwaymark-last", "waymark:check")).contains("Breaks:    GET /books/");
  }
}
