package dev.waymark.maven;

import dev.waymark.contract.Report;
import dev.waymark.contract.UrlContract;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Fails the build if a link that worked under the lock would break or change meaning. Named on the
 * command line, it compiles the module first.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ContractMojo {
  /** Whether to fail for additions too, until they are in the lock and so protected by it. */
  @Parameter(property = "waymark.requireCurrent", defaultValue = "false")
  boolean requireCurrent;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Inject LifecycleExecutor lifecycle;

  /** For Maven. */
  public CheckMojo() {}

  @Override
  Report run(UrlContract contract) throws IOException, MojoFailureException {
    if (execution.getSource() == MojoExecution.Source.CLI) {
      compile();
    }
    return contract.check(requireCurrent);
  }

  /**
   * Does what {@code @Execute} does for the other goals. That annotation would also compile a
   * second time in each {@code mvn verify}, after the jar has been made.
   */
  private void compile() throws MojoFailureException {
    MojoDescriptor forking = execution.getMojoDescriptor().clone();
    forking.setExecutePhase("compile");
    MojoExecution fork = new MojoExecution(forking, execution.getExecutionId());
    try {
      lifecycle.calculateForkedExecutions(fork, session);
      lifecycle.executeForkedExecutions(fork, session);
    } catch (Exception e) { // Ten kinds, each of which Maven has given a message.
      throw new MojoFailureException(e.getMessage(), e);
    }
  }
}
