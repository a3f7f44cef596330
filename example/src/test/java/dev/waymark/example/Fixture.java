package dev.waymark.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.example.admin.Account;
import dev.waymark.example.admin.Staff;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A shop of its own for a test, with accounts whose passwords the test knows. */
final class Fixture {
  static final String ADMIN = basic("admin:first");
  static final String CLERK = basic("clerk:second");

  final Catalog catalog;
  final List<String> log = new CopyOnWriteArrayList<>();
  final Router router;

  Fixture() {
    this(Catalog.sample());
  }

  Fixture(Catalog catalog) {
    this.catalog = catalog;
    List<Account> staff =
        List.of(
            new Account(new Staff("admin", Staff.Role.MANAGER), "first"),
            new Account(new Staff("clerk", Staff.Role.CLERK), "second"));
    this.router = Shop.router(catalog, staff, log::add);
  }

  Response get(Object target, String... headers) {
    return router.handle(
        Request.of(HttpMethod.GET, target.toString()).withHeaders(Headers.of(headers)));
  }

  Response post(Object target, String form, String... headers) {
    return router.handle(
        Request.of(HttpMethod.POST, target.toString())
            .withHeaders(Headers.of(headers))
            .withBody("application/x-www-form-urlencoded", form));
  }

  Document page(Object target, String... headers) {
    Response response = get(target, headers);
    assertThat(response.status()).as("the status of %s", target).isEqualTo(200);
    return Jsoup.parse(response.bodyText());
  }

  int stock(String slug) {
    return catalog.find(slug).orElseThrow().stock();
  }

  static String basic(String pair) {
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }
}
