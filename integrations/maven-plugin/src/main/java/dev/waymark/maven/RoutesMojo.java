package dev.waymark.maven;

import dev.waymark.contract.Report;
import dev.waymark.contract.UrlContract;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Compiles the module, and prints a table of each application's routes. */
@Mojo(name = "routes", threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class RoutesMojo extends ContractMojo {
  /** For Maven. */
  public RoutesMojo() {}

  @Override
  Report run(UrlContract contract) throws IOException {
    return contract.routes();
  }

  @Override
  void show(String table) {
    // Not the log, so that "mvn -q" prints the table and nothing else.
    System.out.println(table);
  }
}
