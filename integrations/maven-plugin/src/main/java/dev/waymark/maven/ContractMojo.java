package dev.waymark.maven;

import dev.waymark.contract.Report;
import dev.waymark.contract.UrlContract;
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
    UrlContract contract =
        UrlContract.of(List.of(classesDirectory.toPath()), lockFile.toPath())
            .withLockCommand("mvn waymark:lock")
            .withCleanCommand("mvn clean compile")
            .withProcessorSetting("annotationProcessorPaths")
            .withPluginName("waymark-maven-plugin");
    Report report;
    try {
      report = run(contract);
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot use " + lockFile + " or the manifests: " + e, e);
    }
    report.warnings().forEach(getLog()::warn);
    switch (report.status()) {
      case OK -> show(report.text());
      case NO_APPLICATION -> getLog().info("No @WebApp was compiled in this module.");
      case FAILED, UNUSABLE -> throw new MojoFailureException(report.text());
    }
  }

  /** Does the goal's work. */
  abstract Report run(UrlContract contract)
      throws IOException, MojoExecutionException, MojoFailureException;

  /** Shows the result of a goal that has succeeded. */
  void show(String text) {
    text.lines().forEach(getLog()::info);
  }
}
