package dev.waymark.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the goals add to the contract: Maven's log, Maven's failures, and advice in its terms. */
class GoalsTest {
  private final List<String> log = new ArrayList<>();

  @TempDir Path folder;

  private void compile(String routes) throws IOException {
    Files.writeString(folder.resolve("AppRouter.class"), "");
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/waymark")).resolve("App.manifest"),
        "waymark-manifest 1\napp App\nrouter AppRouter\ntrailing-slash strict\n" + routes);
  }

  private void run(ContractMojo goal) throws Exception {
    goal.classesDirectory = folder.toFile();
    goal.lockFile = folder.resolve("waymark.lock").toFile();
    if (goal instanceof CheckMojo check) {
      check.execution =
          new MojoExecution(new MojoDescriptor(), "default", MojoExecution.Source.LIFECYCLE);
    }
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add("info " + line);
          }

          @Override
          public void warn(CharSequence line) {
            log.add("warn " + line);
          }
        });
    log.clear();
    goal.execute();
  }

  @Test
  void aBreakFailsTheBuildUntilLockAcceptsItWithAWarning() throws Exception {
    compile("/a GET\n");
    run(new LockMojo());
    compile("/b GET\n");
    assertThatThrownBy(() -> run(new CheckMojo()))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageEndingWith("run mvn waymark:lock and commit the file.");
    run(new LockMojo());
    assertThat(log).first().isEqualTo("warn Accepted: GET /a: the route is removed or moved");
    run(new CheckMojo());
    assertThat(log).containsExactly("info Every link that worked under waymark.lock still does.");
  }

  @Test
  void anAdditionFailsOnlyIfTheLockMustBeCurrent() throws Exception {
    compile("/a GET\n");
    run(new LockMojo());
    compile("/a GET\n/b GET\n");
    CheckMojo check = new CheckMojo();
    run(check);
    check.requireCurrent = true;
    assertThatThrownBy(() -> run(check)).hasMessageContaining("lacks harmless changes");
  }

  @Test
  void aMissingLockFailsUnlessTheGoalIsSkipped() throws Exception {
    compile("/a GET\n");
    CheckMojo check = new CheckMojo();
    assertThatThrownBy(() -> run(check)).hasMessageContaining("Run mvn waymark:lock");
    check.skip = true;
    run(check);
    assertThat(log).containsExactly("info Skipped.");
  }

  @Test
  void aModuleWithNoApplicationIsPassedOver() throws Exception {
    run(new CheckMojo());
    assertThat(log).containsExactly("info No @WebApp was compiled in this module.");
  }
}
