package dev.waymark.maven;

import dev.waymark.contract.Report;
import dev.waymark.contract.UrlContract;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Compiles the module, and writes its URL contract. That accepts every break, and names each. */
@Mojo(name = "lock", threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class LockMojo extends ContractMojo {
  /** For Maven. */
  public LockMojo() {}

  @Override
  Report run(UrlContract contract) throws IOException {
    return contract.lock();
  }
}
