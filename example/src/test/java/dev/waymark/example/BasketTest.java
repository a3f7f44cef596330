package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.store.BasketsLinks;
import dev.waymark.http.Response;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasketTest {
  private static final String DETAILS =
      "name=Tea+Room&email=tea@example.com&address=1+Quay&terms=on";

  private final Fixture shop = new Fixture();

  @Test
  void theCookieCarriesTheBasketToTheCheckout() {
    String cookie = add("ember-mug", 2, add("moss-teapot", 1, add("ember-mug", 1, "")));
    Document basket = shop.page(BasketsLinks.show(), "Cookie", cookie);
    assertThat(basket.select(".count").text()).isEqualTo("4");
    assertThat(basket.select("h2").text()).isEqualTo("Total €130.00");

    Response order = shop.post(BasketsLinks.checkOut(), DETAILS, "Cookie", cookie);

    assertThat(order.header("Set-Cookie").orElseThrow()).contains("Max-Age=0");
    assertThat(shop.page(order.header("Location").orElseThrow()).text()).contains("Thank you");
    assertThat(shop.stock("ember-mug")).isEqualTo(28);
  }

  @Test
  void aBadCheckoutComesBackAsTextWithItsConstraintsAndSellsNothing() {
    Response response =
        shop.post(
            BasketsLinks.checkOut(),
            "name=%22%3E%3Cb%3E&address=%3C/textarea%3E",
            "Cookie",
            add("ember-mug", 1, ""));
    Document page = Jsoup.parse(response.bodyText());

    assertThat(response.status()).isEqualTo(422);
    assertThat(page.select("#name[required][minlength=2][maxlength=80]:not([min])").val())
        .isEqualTo("\"><b>");
    assertThat(page.select("#address").val()).isEqualTo("</textarea>");
    assertThat(page.select("#email-problems").text()).isEqualTo("Fill in this field.");
    assertThat(shop.stock("ember-mug")).isEqualTo(31);
  }

  @Test
  void aProductCanBeTakenOutAgain() {
    String both = add("ember-mug", 1, add("moss-teapot", 1, ""));

    String one = cookie(shop.post(BasketsLinks.remove("ember-mug"), "", "Cookie", both));

    assertThat(shop.page(BasketsLinks.show(), "Cookie", one).select("th a").eachText())
        .containsExactly("Moss Teapot");
  }

  @Test
  void anOrderForMoreThanThereIsTakesNothing() {
    String cookie = add("night-sky-bowl", 3, add("moss-teapot", 1, ""));

    Response order = shop.post(BasketsLinks.checkOut(), DETAILS, "Cookie", cookie);

    assertThat(order.status()).isEqualTo(409);
    assertThat(order.bodyText()).contains("Night Sky Bowl has 2 left.");
    assertThat(shop.stock("moss-teapot")).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"basket=n.ember-mug=-5", "basket=%FF", "basket=n.ember-mug=x"})
  void aDamagedCookieIsAnEmptyBasket(String cookie) {
    assertThat(shop.page(BasketsLinks.show(), "Cookie", cookie).select("h1").text())
        .isEqualTo("Your basket is empty");
  }

  @Test
  void aBadFormIsRefused() {
    assertThat(shop.post(BasketsLinks.add("ember-mug"), "quantity=0").status()).isEqualTo(400);
    assertThat(shop.post(BasketsLinks.add("no-such"), "").status()).isEqualTo(404);
  }

  private String add(String slug, int quantity, String cookie) {
    return cookie(shop.post(BasketsLinks.add(slug), "quantity=" + quantity, "Cookie", cookie));
  }

  private static String cookie(Response response) {
    return response.header("Set-Cookie").orElseThrow().split(";", 2)[0];
  }
}
