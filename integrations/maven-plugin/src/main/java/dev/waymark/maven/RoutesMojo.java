package dev.waymark.maven;

import java.util.List;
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
  void run(List<Contract> apps) {
    // Not the log, so that "mvn -q" prints the table and nothing else.
    apps.forEach(app -> System.out.println(RouteListing.of(app)));
  }
}
