package dev.waymark.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  void run(List<Contract> apps) throws IOException {
    Path file = lockFile.toPath();
    List<Contract> locked = Files.exists(file) ? LockFile.read(file) : List.of();
    List<Comparison> history = Comparison.of(locked, apps);
    if (LockFile.isCurrent(locked, apps, history)) {
      getLog().info(file + " is up to date.");
      return;
    }
    for (Breakage breakage : breakages(history)) {
      getLog().warn("Accepted: " + breakage.route().summary() + ": " + breakage.change());
    }
    LockFile.write(file, LockFile.text(apps, history));
    getLog().info("Wrote " + file + ".");
  }
}
