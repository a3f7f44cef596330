package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.api.CatalogApiLinks;
import dev.waymark.example.catalog.Category;
import dev.waymark.example.catalog.ProductQuery;
import dev.waymark.example.catalog.ProductQueryBinder;
import dev.waymark.example.catalog.Results;
import dev.waymark.example.store.BasketsLinks;
import dev.waymark.http.Response;
import dev.waymark.routing.Link;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class ApiTest {
  private static final String ORIGIN = "https://partner.test";

  private final Fixture shop = new Fixture();

  @Test
  void anotherSiteCanSearch() {
    ProductQuery query = ProductQueryBinder.builder().category(Category.TEA).pageSize(5).build();

    Response response = shop.get(CatalogApiLinks.search(query), "Origin", ORIGIN);

    assertThat(response.header("Access-Control-Allow-Origin")).hasValue("*");
    Results results = new JsonMapper().readValue(response.bodyText(), Results.class);
    assertThat(results).isEqualTo(shop.catalog.search(query));
    assertThat(results.products()).hasSize(5);
  }

  @Test
  void errorsAreReadableToo() {
    Response bad = shop.get("/api/products?page=0&sort=up", "Origin", ORIGIN);

    assertThat(bad.status()).isEqualTo(400);
    assertThat(bad.bodyText()).contains("page", "price-asc");
    assertThat(bad.header("Access-Control-Allow-Origin")).hasValue("*");
    assertThat(shop.get(CatalogApiLinks.product("no-such")).status()).isEqualTo(404);
  }

  @Test
  void thePagesAreNotOpenToOtherSites() {
    assertThat(
            shop.get(BasketsLinks.show(), "Origin", ORIGIN).header("Access-Control-Allow-Origin"))
        .isEmpty();
  }

  @Test
  void aClientThatAsksTooOftenIsToldToWait() {
    Link link = CatalogApiLinks.product("ember-mug");

    assertThat(IntStream.range(0, 300).map(i -> shop.get(link).status()).distinct())
        .containsExactly(200, 429);
  }
}
