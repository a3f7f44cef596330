package dev.waymark.example;

import dev.waymark.codec.Codecs;
import dev.waymark.example.admin.Account;
import dev.waymark.example.admin.AdminLinks;
import dev.waymark.example.admin.Staff;
import dev.waymark.example.api.CatalogApiLinks;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.store.ProductsLinks;
import dev.waymark.jetty.JettyServer;
import dev.waymark.routing.Router;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Serves the shop on the loopback address. */
public final class Main {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Main() {}

  /** Takes the port, which is 8080 by default, and 0 for any free one. */
  public static void main(String[] args) throws InterruptedException {
    String port = args.length == 0 ? "8080" : args[0];
    List<String> notes = new ArrayList<>();
    List<Account> staff =
        List.of(
            account(new Staff("admin", Staff.Role.MANAGER), "SHOP_ADMIN_PASSWORD", notes),
            account(new Staff("clerk", Staff.Role.CLERK), "SHOP_CLERK_PASSWORD", notes));
    Router router = Shop.router(Catalog.sample(), staff, System.out::println);

    try (JettyServer server = start(router, port)) {
      System.out.println("Shop:        " + ProductsLinks.list().on(server.uri()));
      System.out.println("JSON API:    " + CatalogApiLinks.search().on(server.uri()));
      System.out.println("Back office: " + AdminLinks.stock().on(server.uri()));
      notes.forEach(System.out::println);
      System.out.println("Press Ctrl+C to stop.");
      server.join();
    }
  }

  /** Takes a password from the environment, or else makes one up and notes it down. */
  private static Account account(Staff staff, String variable, List<String> notes) {
    String password = System.getenv().getOrDefault(variable, "");
    String shown = "from " + variable;
    if (password.isEmpty()) {
      byte[] random = new byte[12];
      RANDOM.nextBytes(random);
      password = Base64.getUrlEncoder().encodeToString(random);
      shown = password;
    }
    notes.add("             user " + staff.name() + ", password " + shown);
    return new Account(staff, password);
  }

  private static JettyServer start(Router router, String port) {
    try {
      return JettyServer.start(router, Codecs.range(Codecs.INT, 0, 65535).parse(port));
    } catch (IllegalArgumentException e) {
      System.err.println("The port is a number from 0 to 65535, not \"" + port + "\".");
    } catch (UncheckedIOException e) {
      System.err.println(e.getMessage() + ". Choose another port, as in -Dport=8081.");
    }
    System.exit(1);
    throw new AssertionError("exit does not return");
  }
}
