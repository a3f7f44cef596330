package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.api.ApiDocsLinks;
import dev.waymark.jetty.JettyServer;
import dev.waymark.testing.Chromium;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

class SwaggerUiIT {
  private final Fixture shop = new Fixture();
  private final JettyServer server = JettyServer.start(shop.router, 0);
  private final Chromium browser = new Chromium();

  @AfterEach
  void stop() {
    browser.quit();
    server.close();
  }

  private String awaited(String selector) {
    browser.await(
        () -> browser.executeScript("return !!document.querySelector(arguments[0])", selector),
        true);
    return selector;
  }

  @Test
  void tryItOutCallsTheShop() {
    browser.get(ApiDocsLinks.page().on(server.uri()).toString());
    String operation = ".opblock:has([data-path='/api/products']) ";
    browser.element(awaited(operation + ".opblock-summary-control")).click();
    browser.element(awaited(operation + ".try-out__btn")).click();
    browser
        .element(awaited(operation + "[data-param-name='q'] input:enabled"))
        .sendKeys("ember mug");
    // Swagger UI takes in what was typed only after a pause.
    browser.await(
        () -> {
          browser.element(awaited(operation + ".execute")).click();
          return browser
              .element(awaited(operation + ".request-url"))
              .getText()
              .contains("q=ember%20mug");
        },
        true);

    String answer = operation + ".live-responses-table tbody ";
    browser.awaitText(answer + ".response-col_status", "200");
    browser.await(
        () ->
            browser
                .element(awaited(answer + ".highlight-code"))
                .getText()
                .contains("\"total\": 1,"),
        true);
    assertThat(browser.element(answer + ".highlight-code").getText())
        .contains("\"slug\": \"ember-mug\"");
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
        .map(LogEntry::getMessage)
        .isEmpty();
  }
}
