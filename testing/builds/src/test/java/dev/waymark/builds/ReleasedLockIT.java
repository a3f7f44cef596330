package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.contract.Report;
import dev.waymark.contract.UrlContract;
import dev.waymark.testing.Release;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Locks that the released plugin wrote open today, and pass. */
class ReleasedLockIT {
  private static final Path[] DESK = {ReleasedCodeIT.LIBRARY, ReleasedCodeIT.APP};

  private static Release release;
  private static Path shop;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    release = Release.get();
    shop = release.checkout().resolve("example");
  }

  @Test
  void theReleasedShopsLockIsCurrentForItsSourcesCompiledToday() throws IOException {
    Path classes =
        compileToday(shop.resolve("src/main/java"), shop.resolve("target/generated-sources/jte"));
    assertEnds(Report.Status.OK, check(classes, shop.resolve("waymark.lock"), true));
  }

  @Test
  void theReleasedProcessorsManifestIsReadToo() throws IOException {
    assertEnds(
        Report.Status.OK,
        check(shop.resolve("target/classes"), shop.resolve("waymark.lock"), true));
  }

  @Test
  void todaysShopKeepsEveryLinkOfTheReleasedOne() throws IOException {
    assertEnds(
        Report.Status.OK,
        check(Today.classes("waymark-example"), shop.resolve("waymark.lock"), false));
  }

  @Test
  void aLockWithManyKindsOfFactIsCurrentToday() throws Exception {
    Path released =
        Javac.compile(release.processor(), ReleasedCodeIT.jarsOf(release), folder, DESK);
    String text = releasedLockOf(released);
    assertThat(text)
        .contains(" formerly ", " value-alias ", " read-by ", " websocket", " pattern ");
    Path lock = Files.writeString(folder.resolve("waymark.lock"), text);
    assertEnds(Report.Status.OK, check(compileToday(DESK), lock, true));
  }

  @Test
  void aLinkThatTodaysShopLacksIsNoticed() throws IOException {
    String text = Files.readString(shop.resolve("waymark.lock")) + "/gift-cards GET\n";
    Report report =
        check(
            Today.classes("waymark-example"),
            Files.writeString(folder.resolve("waymark.lock"), text),
            false);
    assertEnds(Report.Status.FAILED, report);
    assertThat(report.text()).contains("Breaks:    GET /gift-cards");
  }

  private Path compileToday(Path... roots) throws IOException {
    return Javac.compile(Today.processor(), Today.classPath(), folder, roots);
  }

  private static Report check(Path classes, Path lock, boolean requireCurrent) throws IOException {
    return UrlContract.of(List.of(classes), lock).check(requireCurrent);
  }

  private static void assertEnds(Report.Status status, Report report) {
    assertThat(report.status()).as(report.text()).isEqualTo(status);
  }

  /** Calls what the released goal {@code lock} calls, which spares a Maven build. */
  private static String releasedLockOf(Path classes) throws Exception {
    List<URL> jars = new ArrayList<>();
    for (Path jar : release.classPath("integrations/maven-plugin")) {
      jars.add(jar.toUri().toURL());
    }
    try (URLClassLoader plugin =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Method read =
          plugin.loadClass("dev.waymark.maven.Manifests").getDeclaredMethod("in", Path.class);
      Method write =
          plugin
              .loadClass("dev.waymark.maven.LockFile")
              .getDeclaredMethod("text", List.class, List.class);
      read.setAccessible(true);
      write.setAccessible(true);
      return (String) write.invoke(null, read.invoke(null, classes), List.of());
    }
  }
}
