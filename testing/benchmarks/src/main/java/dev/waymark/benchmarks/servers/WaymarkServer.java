package dev.waymark.benchmarks.servers;

import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.jetty.JettyServer;

@WebApp(routes = WaymarkServer.class)
@Cors(origins = Product.ORIGIN)
public final class WaymarkServer {
  @QueryState
  record Filter(@Default("") String q, @Default("1") int page, @Default("20") int size) {}

  @Route("/products/{id}")
  Product show(long id, Filter filter) {
    return new Product(id, filter.q(), filter.page(), filter.size());
  }

  public static void main(String[] args) throws InterruptedException {
    JettyServer.start(WaymarkServerRouter.builder().build(), Integer.parseInt(args[0])).join();
  }
}
