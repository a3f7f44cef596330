package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.store.BasketsLinks;
import dev.waymark.example.store.ProductsLinks;
import dev.waymark.http.Handler;
import dev.waymark.http.Response;
import dev.waymark.jetty.JettyServer;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The shop's own pages and scripts, under its content security policy. */
class ShopIT extends InBrowser {
  private static final String FIRST = ".card h3";
  private static final String SUMMARY = "#results [role=status]";

  private Fixture shop;

  @Override
  Handler application() {
    shop = new Fixture();
    return shop.router;
  }

  @Test
  void filtersPagingBackAndForwardChangeTheUrlWithNoReload() {
    open("/products?utm=a%2cb#top");
    browser.executeScript("window.samePage = true");

    browser.follow("Next");
    assertShown("/products?utm=a%2cb&page=2#top", "Celadon Bowl");
    browser.element("[name=sort]").sendKeys("H"); // Highest price
    assertShown("/products?utm=a%2cb&sort=price-desc#top", "Slate Gooseneck Kettle");
    browser.follow("Tea");
    assertShown("/products?utm=a%2cb&category=tea&sort=price-desc#top", "Silver Needle");

    browser.navigate().back();
    browser.navigate().back();
    assertShown("/products?utm=a%2cb&page=2#top", "Celadon Bowl");
    assertThat(browser.element("[name=sort]").getDomProperty("value")).isEqualTo("FEATURED");
    browser.navigate().forward();
    assertShown("/products?utm=a%2cb&sort=price-desc#top", "Slate Gooseneck Kettle");
    assertThat(browser.executeScript("return window.samePage")).isEqualTo(true);
  }

  @Test
  void aSearchIsOneHistoryEntryAndSurvivesAReload() {
    open("/products?page=3");

    browser.element("[name=q]").sendKeys("grey & c");
    browser.awaitText(SUMMARY, "1 product for “grey & c”");
    browser.navigate().refresh();

    assertShown("/products?q=grey%20%26%20c", "Earl Grey & Cornflower");
    assertThat(browser.element("[name=q]").getDomProperty("value")).isEqualTo("grey & c");
    browser.navigate().back();
    assertShown("/products?page=3", "Jade Kyusu");
  }

  @Test
  void theListingWorksWithoutJavaScript() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    open("/products");

    browser.follow("Teapots");
    browser.element("[name=q]").sendKeys("clay");
    browser.element("option[value=NAME]").click();
    browser.element("[name=in-stock]").click();
    browser.element("#filters button").click();
    browser.awaitText(SUMMARY, "2 products for “clay”");
    browser.follow("List");

    assertShown(
        "/products?q=clay&category=teapots&in-stock=true&sort=name&view=list", "Charcoal Kyusu");
  }

  @Test
  void aCustomerSeesTheStockChangeAndBuys() {
    open(ProductsLinks.show("ember-mug"));
    browser.awaitText("#stock.live", "31 in stock");
    shop.catalog.setStock("ember-mug", 3);
    browser.awaitText("#stock", "Only 3 left");

    browser.element(".product button").click();
    browser.awaitText("h2", "Total €22.00");
    browser.element("#name").sendKeys("Tea Room");
    browser.element("#email").sendKeys("tea@example.com");
    browser.element("#address").sendKeys("1 Quay");
    browser.element("[name=terms]").click();
    browser.element(".summary button").click();

    browser.awaitText("h1", "Thank you. The kettle is on.");
    assertThat(shop.stock("ember-mug")).isEqualTo(2);
  }

  /** Another port is the same site, so the browser does send the basket's cookie along. */
  @Test
  void aCheckoutThatAPageOnAnotherOriginPostsIsRefused() {
    open(ProductsLinks.show("ember-mug"));
    browser.element(".product button").click();
    browser.awaitText("h2", "Total €22.00");

    String action = server.uri().toString() + BasketsLinks.checkOut();
    Handler other =
        r -> Response.html("<form method=post action='" + action + "'><button>Win</button></form>");
    try (JettyServer elsewhere =
        JettyServer.builder(other).shutdownTimeout(Duration.ZERO).start()) {
      browser.get(elsewhere.uri().toString());
      browser.element("button").click();
      browser.await(
          () ->
              browser.executeScript(
                  "return performance.getEntriesByType('navigation')[0].responseStatus"),
          403L);
    }
    assertThat(shop.stock("ember-mug")).isEqualTo(31);
    open(BasketsLinks.show());
    browser.awaitText("h2", "Total €22.00");
    browser.manage().deleteAllCookies();
  }

  private void assertShown(String target, String first) {
    browser.awaitText(FIRST, first);
    assertThat(browser.target()).isEqualTo(target);
  }
}
