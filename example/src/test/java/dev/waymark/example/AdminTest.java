package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.admin.AdminLinks;
import dev.waymark.http.Response;
import dev.waymark.routing.Link;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdminTest {
  private static final Link SET_STOCK = AdminLinks.setStock("ember-mug");

  private final Fixture shop = new Fixture();

  @Test
  void strangersAreAskedToSignIn() {
    Response page = shop.get(AdminLinks.stock(), "Accept", "text/html");

    assertThat(page.status()).isEqualTo(401);
    assertThat(page.header("WWW-Authenticate").orElseThrow()).startsWith("Basic ");
    assertThat(
            shop.get(AdminLinks.export(), "Authorization", Fixture.basic("admin:second")).status())
        .isEqualTo(401);
  }

  @Test
  void aClerkMayLookButNotChange() {
    assertThat(shop.page(AdminLinks.stock(), "Authorization", Fixture.CLERK).select("tr"))
        .hasSize(36);
    assertThat(shop.post(SET_STOCK, "stock=7", "Authorization", Fixture.CLERK).status())
        .isEqualTo(403);
    assertThat(shop.stock("ember-mug")).isEqualTo(31);
  }

  @Test
  void aManagerChangesTheStock() {
    Response response = shop.post(SET_STOCK, "stock=7", "Authorization", Fixture.ADMIN);

    assertThat(response.header("Location")).hasValue("/admin#ember-mug");
    assertThat(shop.stock("ember-mug")).isEqualTo(7);
  }

  @Test
  void aFormFromAnotherSiteIsRefused() {
    Response response =
        shop.post(
            SET_STOCK, "stock=7", "Authorization", Fixture.ADMIN, "Origin", "https://other.test");

    assertThat(response.status()).isEqualTo(403);
    assertThat(shop.stock("ember-mug")).isEqualTo(31);
  }

  @Test
  void theStockCanBeDownloaded() {
    Response csv = shop.get(AdminLinks.export(), "Authorization", Fixture.CLERK);

    assertThat(csv.header("Content-Disposition").orElseThrow()).startsWith("attachment");
    assertThat(csv.bodyText().lines()).hasSize(37).contains("ember-mug,22.00,31");
  }

  @Test
  void failedSignInsRunIntoTheRateLimit() {
    assertThat(IntStream.range(0, 200).map(i -> shop.get(AdminLinks.stock()).status()).distinct())
        .containsExactly(401, 429);
  }
}
