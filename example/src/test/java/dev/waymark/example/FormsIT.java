package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.admin.AdminLinks;
import dev.waymark.example.store.ProductsLinks;
import dev.waymark.http.Handler;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checkout and the photo upload, as a browser sends them. */
class FormsIT extends InBrowser {
  private Fixture shop;

  @Override
  Handler application() {
    shop = new Fixture();
    return shop.router;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCheckoutComesBackWithItsProblemsAndItsText(boolean scripts) {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
    open(ProductsLinks.show("ember-mug"));
    browser.manage().deleteAllCookies();
    browser.element(".product button").click();
    browser.awaitText("h2", "Total €22.00");
    // It is as long as maxlength allows, and longer once each line break is sent as CRLF.
    String note = "\n" + "a\n".repeat(69) + "b";
    browser.element("#name").sendKeys("   ");
    browser.element("#email").sendKeys("<tea> & \"café\"");
    browser.element("#address").sendKeys("1 Quay\nHarbour");
    browser.element("#note").sendKeys(note + "too much");
    browser.element("[value=courier]").click();

    browser.element(".summary button").click();

    browser.awaitText("#email-problems", "Enter an address such as name@example.com.");
    browser.awaitText("#name-problems", "Fill in this field.");
    browser.awaitText("#note-problems", "");
    assertThat(browser.target()).isEqualTo(scripts ? "/basket" : "/basket/checkout");
    assertThat(value("#email")).isEqualTo("<tea> & \"café\"");
    assertThat(value("#address")).isEqualTo("1 Quay\nHarbour");
    assertThat(value("#note")).isEqualTo(note);
    assertThat(browser.element("[value=courier]").isSelected()).isTrue();

    browser.element("#name").sendKeys("Tea Room");
    browser.element("#email").clear();
    browser.element("#email").sendKeys("tea@example.com");
    browser.element(".summary button").click();
    browser.awaitText("#terms-problems", "Tick the box to place the order.");
    assertThat(shop.stock("ember-mug")).isEqualTo(31);

    browser.element("[name=terms]").click();
    browser.element(".summary button").click();
    browser.awaitText("h1", "Thank you. The kettle is on.");
    assertThat(shop.stock("ember-mug")).isEqualTo(30);
  }

  @Test
  void aManagerUploadsAPhotoThatTheProductThenShows(@TempDir Path folder) throws IOException {
    Path png = noise(folder.resolve("mug \"茶\".png"));
    browser.executeCdpCommand("Network.enable", Map.of());
    browser.executeCdpCommand(
        "Network.setExtraHTTPHeaders", Map.of("headers", Map.of("Authorization", Fixture.ADMIN)));
    open(AdminLinks.stock());
    browser.element("#ember-mug a.button").click();
    browser.awaitText("h1", "Photo of Ember Mug");

    browser
        .element("#file")
        .sendKeys(Files.writeString(folder.resolve("fake.png"), "<svg/>").toString());
    browser.element("#description").sendKeys("A mug, glazed \"ember\"");
    browser.element(".summary button").click();
    browser.awaitText("#file-problems", "Choose a PNG or a JPEG of up to 2 MiB.");
    browser.element("#file").sendKeys(png.toString());
    browser.element(".summary button").click();

    browser.await(
        () -> browser.executeScript("return document.querySelector('.product img')?.naturalWidth"),
        200L);
    assertThat(browser.element(".product img").getDomProperty("alt"))
        .isEqualTo("A mug, glazed \"ember\"");
    assertThat(shop.get(ProductsLinks.photo("ember-mug")).body().bytes())
        .isEqualTo(Files.readAllBytes(png));
  }

  /** Writes a picture that is too large to be kept in memory while it arrives. */
  private static Path noise(Path file) throws IOException {
    BufferedImage image = new BufferedImage(200, 170, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 200, 170, new Random(1).ints(200 * 170).toArray(), 0, 200);
    ImageIO.write(image, "png", file.toFile());
    return file;
  }

  private String value(String selector) {
    return browser.element(selector).getDomProperty("value");
  }
}
