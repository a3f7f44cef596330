package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Command;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's {@code build.gradle}, through a project's life. */
class GradleIT {
  private static final String NOTES = "src/main/java/notes/Notes.java";
  private static final String SERVE =
      """
      task serve(type: JavaExec) {
          classpath = sourceSets.main.runtimeClasspath
          main = 'notes.Main'
          args '/notes?q=tea', '/notes/a'
      }
      """;

  @TempDir Path folder;
  @TempDir Path gradleHome;

  @Test
  void theProcessorRunsAndAMovedRouteFailsCheck() throws Exception {
    String script = Repository.blocks("docs/builds.md", "groovy").get(0);
    Project project = new Project(folder).with("notes").write("build.gradle", script + SERVE);

    assertThat(gradle("serve", "waymarkRoutes", "waymarkLock").succeeded())
        .contains("/notes?q=tea -> 200 {\"q\":\"tea\"", "/notes/a -> 200 note a")
        .containsPattern("GET +/notes +q +- +- +Notes.list");
    assertThat(project.read("waymark.lock")).contains("/notes GET ?limit default 10\n");

    project.edit(NOTES, "\"/{title}\"", "\"/read/{title}\"");
    assertThat(gradle("check").exited(1))
        .contains("Breaks:    GET /notes/a", "task ':waymarkCheck'")
        .doesNotContain("mvn");

    project.edit(
        NOTES, "\"/read/{title}\"", "value = \"/read/{title}\", formerly = \"/notes/{title}\"");
    assertThat(gradle("check", "serve").succeeded())
        .contains("still does", "/notes/a -> 308 /notes/read/a");
  }

  /** All that the project needs is in the repository of these tests, so Gradle stays offline. */
  private Command gradle(String... tasks) throws Exception {
    List<Object> words = new ArrayList<>(List.of("gradle", "--no-daemon", "--offline", "--quiet"));
    words.addAll(List.of("--gradle-user-home", gradleHome));
    words.add("-Dmaven.repo.local=" + Project.TARGET.resolve("repository"));
    words.addAll(List.of(tasks));
    return Command.run(folder, words.toArray());
  }
}
