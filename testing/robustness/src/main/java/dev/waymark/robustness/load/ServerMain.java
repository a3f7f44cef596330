package dev.waymark.robustness.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.waymark.jetty.JettyServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The server's JVM. It prints its port, and then its figures for each line of input. It ends when
 * its input does, so it cannot outlive the run.
 */
public final class ServerMain {
  private static final Logger LOG = Logger.getLogger("dev.waymark");

  private ServerMain() {}

  /** Serves with the default settings. */
  public static void main(String[] args) throws IOException {
    LOG.setLevel(Level.OFF);
    Served app = new Served();
    JettyServer.Builder builder = JettyServer.builder(ServedRouter.builder().served(app).build());
    Runtime.getRuntime().addShutdownHook(new Thread(app.stopping::countDown));
    System.out.println(builder.start().port());
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    UnixOperatingSystemMXBean system =
        (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    while (in.readLine() != null) {
      long files = system.getOpenFileDescriptorCount();
      System.gc();
      long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      System.out.println(heap / 1024 + " " + files + " " + app.openBodies + " " + app.held);
    }
    System.exit(0);
  }
}
