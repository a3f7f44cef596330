package dev.waymark.maven;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Fails the build if a link that worked under the lock would break or change meaning. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ContractMojo {
  /** Whether to fail for additions too, until they are in the lock and so protected by it. */
  @Parameter(property = "waymark.requireCurrent", defaultValue = "false")
  boolean requireCurrent;

  /** For Maven. */
  public CheckMojo() {}

  @Override
  void run(List<Contract> apps) throws IOException, MojoFailureException {
    if (!lockFile.exists()) {
      throw new MojoFailureException(
          "There is no " + lockFile + ". Run mvn waymark:lock, and commit the file.");
    }
    List<Contract> locked = LockFile.read(lockFile.toPath());
    List<Comparison> comparisons = Comparison.of(locked, apps);
    List<Breakage> breakages = breakages(comparisons);
    if (!breakages.isEmpty()) {
      throw new MojoFailureException(
          (breakages.size() == 1 ? "1 change breaks" : breakages.size() + " changes break")
              + " links that worked under "
              + lockFile
              + ".\n\n"
              + breakages.stream().map(Breakage::toString).collect(joining("\n\n"))
              + "\n\nTo let these links break, run mvn waymark:lock and commit the file.");
    }
    getLog().info("Every link that worked under " + lockFile.getName() + " still does.");
    if (!LockFile.isCurrent(locked, apps, comparisons)) {
      String advice =
          lockFile.getName()
              + " lacks harmless changes. Run mvn waymark:lock to protect the new links too.";
      if (requireCurrent) {
        throw new MojoFailureException(advice);
      }
      getLog().info(advice);
    }
  }
}
