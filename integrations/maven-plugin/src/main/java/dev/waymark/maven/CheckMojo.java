package dev.waymark.maven;

import dev.waymark.contract.Report;
import dev.waymark.contract.UrlContract;
import java.io.IOException;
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
  Report run(UrlContract contract) throws IOException {
    return contract.check(requireCurrent);
  }
}
