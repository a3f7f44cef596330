package dev.waymark.example;

import dev.waymark.http.Handler;
import dev.waymark.jetty.JettyServer;
import dev.waymark.testing.Chromium;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.openqa.selenium.WindowType;

/** One browser for a class of tests, and a new tab and server for each test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
  Chromium browser;
  JettyServer server;

  /** Returns what a test is served. */
  abstract Handler application();

  @BeforeAll
  final void startBrowser() {
    browser = new Chromium();
  }

  @BeforeEach
  final void startServer() {
    server = JettyServer.builder(application()).shutdownTimeout(Duration.ZERO).start();
    browser.switchTo().newWindow(WindowType.TAB);
  }

  @AfterEach
  final void stopServer() {
    browser.get("about:blank");
    server.close();
  }

  @AfterAll
  final void stopBrowser() {
    browser.quit();
  }

  final void open(Object target) {
    browser.get(server.uri().toString() + target);
  }
}
