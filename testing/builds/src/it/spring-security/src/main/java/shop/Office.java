package shop;

import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Events;
import dev.waymark.routing.Link;
import dev.waymark.routing.TrailingSlash;
import org.springframework.stereotype.Component;

/** Routes with no guard of their own: Spring Security protects them. */
@Component
@WebApp(routes = Office.class, trailingSlash = TrailingSlash.ACCEPT)
public class Office {
  private final Vault vault;

  public Office(Vault vault) {
    this.vault = vault;
  }

  @Route("/admin/users/{id}")
  String manage(String id) {
    return "managing " + id;
  }

  @Route("/users/{id}")
  String user(String id) {
    return "user " + id;
  }

  @Route("/me")
  Link me() {
    return OfficeLinks.user("7");
  }

  @Route("/report")
  String report() {
    return "the report";
  }

  @Route("/vault")
  String vault() {
    return vault.open();
  }

  @Route("/news")
  Events<Product> news() {
    return Events.of(
        sink -> {
          sink.send(new Product(2, "Matcha"));
          sink.close();
        });
  }
}
