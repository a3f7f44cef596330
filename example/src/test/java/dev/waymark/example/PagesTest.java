package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.admin.AdminLinks;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.catalog.Category;
import dev.waymark.example.catalog.Product;
import dev.waymark.example.catalog.ProductQueryBinder;
import dev.waymark.example.store.ProductsLinks;
import dev.waymark.http.Response;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
  private final Fixture shop = new Fixture();

  @ParameterizedTest
  @CsvSource({
    "/products, 36 products, 12, Moss Teapot",
    "/products?page=2, 36 products, 12, Celadon Bowl",
    "/products?page=99&size=5, 36 products, 1, Sand Kyusu",
    "/products?category=cups&sort=price-desc, 9 products, 9, Night Sky Bowl",
    "/products?q=KYUSU+clay&in-stock=on, 2 products for “KYUSU clay”, 2, Red Clay Kyusu",
    "/products?category=&view=GRID&q=&sort=PRICE_ASC&size=24, 36 products, 24, Peppermint Leaf",
    "/products?page=abc&size=1000&sort=name, 36 products, 12, Apricot Storage Jar"
  })
  void theUrlDecidesWhatIsListed(String url, String summary, int shown, String first) {
    Document page = shop.page(url);

    assertThat(page.select("[role=status]").text()).isEqualTo(summary);
    assertThat(page.select(".card h3").eachText()).hasSize(shown).startsWith(first);
  }

  @Test
  void eachLinkOfTheListingChangesOneThingAndKeepsTheRest() {
    Document page = shop.page("/products?q=a%26b&view=list&page=2");
    assertThat(page.select("#categories a:contains(Teapots)").attr("href"))
        .isEqualTo("/products?q=a%26b&category=teapots&view=list");
    assertThat(page.select(".views a:contains(Grid)").attr("href"))
        .isEqualTo("/products?q=a%26b&page=2");

    assertThat(shop.page("/products?sort=name&page=2").select("a[rel]").eachAttr("href"))
        .containsExactly("/products?sort=name", "/products?sort=name&page=3");
  }

  @Test
  void noLinkOnTheSiteIsBroken() {
    Set<String> seen = new HashSet<>(Set.of("/products"));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (var element :
          shop.page(waiting.remove(), "Authorization", Fixture.ADMIN).select("[href], [src]")) {
        String url = element.attr(element.hasAttr("href") ? "href" : "src");
        // Swagger UI's script has markup in its strings, and a test of its own.
        if (seen.add(url) && !url.endsWith("swagger-ui-bundle.js")) {
          waiting.add(url);
        }
      }
    }

    assertThat(seen).contains("/static/shop.css", "/admin/stock.csv", "/products/sand-kyusu");
  }

  @Test
  void textFromTheUrlAndFromTheCatalogStaysText() {
    String markup = "\"'></title><b id=x>&amp;";
    Product product =
        new Product(
            markup, markup, Category.TEA, BigDecimal.ONE, 1, Product.Shape.TIN, markup, markup);
    Fixture odd = new Fixture(new Catalog(List.of(product)));

    Document listing =
        odd.page(ProductsLinks.list(ProductQueryBinder.builder().search(markup).build()));
    Document single = odd.page(listing.select(".card").attr("href"));
    Document stock = odd.page(AdminLinks.stock(), "Authorization", Fixture.ADMIN);

    assertThat(listing.select("[name=q]").val()).isEqualTo(markup);
    assertThat(single.select("h1").text()).isEqualTo(markup);
    assertThat(List.of(listing, single, stock))
        .allSatisfy(page -> assertThat(page.select("b")).isEmpty());
  }

  @Test
  void theRootLeadsToTheListing() {
    assertThat(shop.get("/").header("Location")).hasValue("/products");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/products/no-such", "/nowhere", "/static/none.css"})
  void aBrowserGetsAnErrorPageAndAProgramGetsJson(String url) {
    Response page = shop.get(url, "Accept", "text/html,*/*");

    assertThat(page.status()).isEqualTo(404);
    assertThat(Jsoup.parse(page.bodyText()).select("h1").text()).isEqualTo("Not Found");
    assertThat(page.header("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'");
    assertThat(shop.get(url).header("Content-Type")).hasValue("application/problem+json");
  }

  @Test
  void anUnchangedPageIsNotSentAgain() {
    String tag = shop.get("/products/ember-mug").header("ETag").orElseThrow();
    assertThat(shop.get("/products/ember-mug", "If-None-Match", tag).status()).isEqualTo(304);

    shop.catalog.setStock("ember-mug", 1);
    assertThat(shop.get("/products/ember-mug", "If-None-Match", tag).status()).isEqualTo(200);
  }

  @Test
  void theLogLeavesOutWhatPeopleSearchFor() {
    shop.get("/products?q=private&page=2");

    assertThat(shop.log).singleElement().asString().contains("\"/products?q=***&page=2\" 200");
  }
}
