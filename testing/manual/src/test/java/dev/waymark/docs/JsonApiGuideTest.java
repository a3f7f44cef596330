package dev.waymark.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;

class JsonApiGuideTest {
  @Test
  void theTestOfTheGuidePassesAgainstItsApplication(@TempDir Path folder) throws Exception {
    Page guide = Page.read(Page.ROOT.resolve("docs/guides/json-api.md"));
    assertThat(ManualTest.errorsOf(guide, folder)).isEmpty();
    SummaryGeneratingListener results = new SummaryGeneratingListener();

    try (URLClassLoader classes = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(classes.loadClass("sample.BooksTest")))
                  .build(),
              results);
    }

    assertThat(results.getSummary().getFailures()).extracting(Failure::getException).isEmpty();
    assertThat(results.getSummary().getTestsSucceededCount()).isEqualTo(3);
  }
}
