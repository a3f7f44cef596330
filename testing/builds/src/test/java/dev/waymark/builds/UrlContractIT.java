package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin, set up as the manual prints it, through a project's life. */
class UrlContractIT {
  private static final String NOTES = "src/main/java/notes/Notes.java";

  @Test
  void aMovedRouteFailsTheBuildUntilItsFormerTemplateIsDeclared(@TempDir Path folder)
      throws Exception {
    String plugin = Repository.blocks("docs/url-contract.md", "xml").get(0);
    Project project =
        new Project(folder)
            .withReadmePom()
            .with("notes")
            .edit("pom.xml", "</plugins>", plugin + "</plugins>");

    assertThat(project.succeeds("waymark:routes", "waymark:lock"))
        .containsPattern("GET +/notes +q +- +- +Notes.list\n +limit=10");
    String lock = project.read("waymark.lock");
    assertThat(lock).contains("/notes GET ?limit default 10\n");

    project.edit(NOTES, "\"/{title}\"", "\"/read/{title}\"");
    // The classes are still those of the lock.
    assertThat(project.fails("waymark:check")).contains("Breaks:    GET /notes/a");
    assertThat(project.fails("verify"))
        .containsOnlyOnce("(default-compile)")
        .contains("Breaks:    GET /notes/a", "formerly = \"/notes/{title}\"");

    // The renamed application leaves its old manifest behind in target/classes.
    project.edit(
        NOTES, "\"/read/{title}\"", "value = \"/read/{title}\", formerly = \"/notes/{title}\"");
    project.write(
        "src/main/java/notes/Site.java",
        project.read("src/main/java/notes/App.java").replace("class App", "class Site"));
    Files.delete(folder.resolve("src/main/java/notes/App.java"));
    project.edit("src/main/java/notes/Main.java", "AppRouter", "SiteRouter");
    assertThat(project.succeeds("verify", "waymark:routes"))
        .contains("still does", "notes.Site: 4 routes")
        .doesNotContain("notes.App:");
    assertThat(project.read("waymark.lock")).isEqualTo(lock);

    project.edit(NOTES, "return \"note \"", "return note");
    assertThat(project.fails("waymark:check"))
        .contains("cannot find symbol")
        .doesNotContain("still does");
  }
}
