package dev.waymark.maven;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What the goals share: where the files are, and how a bad one is reported. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ContractMojo extends AbstractMojo {
  /** Where the compiler has put the classes, and the processor its manifests. */
  @Parameter(defaultValue = "${project.build.outputDirectory}", required = true)
  File classesDirectory;

  /** The lock, which belongs in version control. */
  @Parameter(property = "waymark.lockFile", defaultValue = "${project.basedir}/waymark.lock")
  File lockFile;

  /** Whether to do nothing. */
  @Parameter(property = "waymark.skip", defaultValue = "false")
  boolean skip;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    try {
      List<Contract> apps = Manifests.in(classesDirectory.toPath());
      if (!apps.isEmpty()) {
        run(apps);
      } else if (lockFile.exists()) {
        throw new MojoFailureException(
            "There is a lock, "
                + lockFile
                + ", but no @WebApp was compiled into "
                + classesDirectory
                + ". See that the module is compiled, with waymark-processor in annotationProcessorPaths."
                + " If the application is gone for good, delete the lock.");
      } else {
        getLog().info("No @WebApp was compiled in this module.");
      }
    } catch (ContractException e) {
      throw new MojoFailureException(e.getMessage());
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot use " + lockFile + " or the manifests: " + e, e);
    }
  }

  /** Does the goal's work for a module that has at least one application. */
  abstract void run(List<Contract> apps) throws IOException, MojoFailureException;

  static List<Breakage> breakages(List<Comparison> comparisons) {
    return comparisons.stream().flatMap(comparison -> comparison.breakages().stream()).toList();
  }
}
