package dev.waymark.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium, found with its driver on the PATH. */
public final class Chromium extends ChromeDriver {
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --window-size=1280,1000";

  public Chromium() {
    super(
        new ChromeDriverService.Builder().usingDriverExecutable(find("chromedriver")).build(),
        options());
  }

  private static ChromeOptions options() {
    ChromeOptions options =
        new ChromeOptions().setBinary(find("chromium")).addArguments(FLAGS.split(" "));
    // Test servers sign their own certificates.
    options.setAcceptInsecureCerts(true);
    // Chromium refuses to start its sandbox as root.
    return System.getProperty("user.name").equals("root")
        ? options.addArguments("--no-sandbox")
        : options;
  }

  private static File find(String program) {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      if (new File(folder, program).canExecute()) {
        return new File(folder, program);
      }
    }
    throw new IllegalStateException(program + " is not on the PATH");
  }

  public WebElement element(String selector) {
    return findElement(By.cssSelector(selector));
  }

  public void follow(String linkText) {
    findElement(By.linkText(linkText)).click();
  }

  /** Returns the address from its path on. */
  public String target() {
    return String.valueOf(executeScript("return location.href.slice(location.origin.length)"));
  }

  /** Waits for the first element that a selector finds to have a text. */
  public void awaitText(String selector, String text) {
    await(
        () -> executeScript("return document.querySelector(arguments[0])?.innerText", selector),
        text);
  }

  /** Waits for what the page does in its own time. The limit only ends a test that has failed. */
  public void await(Supplier<@Nullable Object> actual, Object expected) {
    Instant limit = Instant.now().plusSeconds(30);
    while (!expected.equals(actual.get()) && Instant.now().isBefore(limit)) {
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
    assertThat(actual.get()).isEqualTo(expected);
  }
}
