package dev.waymark.conformance.shop;

import static dev.waymark.http.HttpMethod.DELETE;
import static dev.waymark.http.HttpMethod.GET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.conformance.openapi.ApiDocument;
import dev.waymark.conformance.shop.ProductQuery.View;
import dev.waymark.conformance.shop.Products.Product;
import dev.waymark.conformance.shop.Products.User;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import dev.waymark.uri.Uri;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole idea on one screen. */
class ShopTest {
  private static final String ORIGIN = "https://app.example.com";

  private final Map<Long, Product> catalog =
      new TreeMap<>(Map.of(42L, new Product(42, "tea"), 7L, new Product(7, "cup")));
  private final Router router = ShopRouter.builder(new Products(catalog)).build();
  private final ApiDocument.Checked checked = ApiDocument.of(Shop.class).checking(router);

  @Test
  void buildsLinks() {
    assertThat(ProductsLinks.show(42)).hasToString("/products/42");
    assertThat(ProductsLinks.list()).hasToString("/products");
    assertThat(ProductsLinks.show(42).withFragment("a b").withFragment("#c"))
        .hasToString("/products/42#%23c");
    ProductQuery query = ProductQueryBinder.parse("q=tea&page=2");
    assertThat(ProductsLinks.list(ProductQueryBinder.builder(query).updatePage(p -> p + 1).build()))
        .hasToString("/products?q=tea&page=3");
  }

  @ParameterizedTest
  @CsvSource({
    "https://x.test/eu, https://x.test/eu/products/42",
    "https://x.test/eu/?a=/b#c, https://x.test/eu/products/42",
    "https://x.test, https://x.test/products/42",
    "/, /products/42"
  })
  void putsALinkOnABase(String base, String expected) {
    assertThat(ProductsLinks.show(42).on(Uri.parse(base))).hasToString(expected);
  }

  @Test
  void bindsAndFormatsTheQuery() {
    ProductQuery query = ProductQueryBinder.parse("q=tea&page=2");
    assertThat(query).isEqualTo(new ProductQuery(Optional.of("tea"), View.GRID, 2, List.of()));
    assertThat(ProductQueryBinder.format(query)).isEqualTo("q=tea&page=2");
    assertThat(ProductQueryBinder.parseOrDefaults("page=abc"))
        .isEqualTo(ProductQueryBinder.builder().build());
  }

  @ParameterizedTest
  @CsvSource({
    "/p?utm=a%2Cb&page=9#top, q=tea&page=2, /p?utm=a%2Cb&q=tea&page=2#top",
    "/p?d=1%2C2&q=x&e=%7e+, q=y, /p?d=1%2C2&q=y&e=%7e+",
    "/p?page=10, page=1, /p",
    "/p?Page=10&tag%5B%5D=a&x, view=list, /p?view=list&x",
    "/p#a?page=3, page=2, /p?page=2#a?page=3",
    "https://x.test, tag=a&tag=b, https://x.test?tag=a&tag=b"
  })
  void mergingTouchesOnlyTheKeysOfTheState(String uri, String state, String merged) {
    assertThat(ProductQueryBinder.merge(Uri.parse(uri), ProductQueryBinder.parse(state)))
        .hasToString(merged);
  }

  @Test
  void servesJson() {
    Response response = checked.handle(Request.of(GET, "/products/42").withHeader("A", "b"));
    assertThat(response.status()).isEqualTo(200);
    assertThat(response.header("vary")).contains("Origin");
    assertThat(response.header("ETag")).isPresent();
    assertThat(response.header("X-Content-Type-Options")).contains("nosniff");
    assertThat(response.bodyText()).isEqualTo("{\"id\":42,\"name\":\"tea\"}");
    assertThat(checked.handle(Request.of(GET, "/products?q=cu")).bodyText())
        .isEqualTo("[{\"id\":7,\"name\":\"cup\"}]");
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /products/1, 404",
    "GET, /products/x, 404",
    "GET, /products/99999999999999999999, 404",
    "GET, /products?page=0, 400",
    "PUT, /products/42, 405",
    "DELETE, /products/42, 401",
    "GET, /products/, 308"
  })
  void everyAnswerToAnAllowedOriginCanBeRead(HttpMethod method, String target, int status) {
    Response response = checked.handle(Request.of(method, target).withHeader("Origin", ORIGIN));
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.header("Access-Control-Allow-Origin")).contains(ORIGIN);
    assertThat(response.header("Access-Control-Allow-Credentials")).contains("true");
  }

  @Test
  void guardsRunInOrderAndPassTypedContext() {
    Request delete = Request.of(DELETE, ProductsLinks.delete(42));
    assertThat(checked.handle(delete.withHeader("Authorization", "guest")).status()).isEqualTo(403);
    assertThat(catalog.get(42L).name()).isEqualTo("tea");
    assertThat(checked.handle(delete.withHeader("Authorization", "admin")).status()).isEqualTo(204);
    assertThat(catalog.get(42L).name()).isEqualTo("deleted by admin");
    assertThat(checked.handle(delete.withHeader(User.class.getSimpleName(), "admin")).status())
        .isEqualTo(401);
  }

  @Test
  void listsItsRoutes() {
    assertThat(router.routes())
        .map(Object::toString)
        .map(
            line ->
                line.replace(" (CORS: origins [https://app.example.com], credentials)", " +cors"))
        .containsExactly(
            "DELETE /products/{id} -> Products.delete via ETags, SignIn, AdminsOnly +cors",
            "GET /products -> Products.list via ETags +cors",
            "GET /products/{id} -> Products.show via ETags +cors");
  }
}
