package dev.waymark.benchmarks.servers;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.jetty.JettyServer;
import java.util.List;

@WebApp(routes = WaymarkServer.class)
@Cors(origins = Product.ORIGIN, headers = "Content-Type")
public final class WaymarkServer {
  @QueryState
  record Filter(@Default("") String q, @Default("1") int page, @Default("20") int size) {}

  record Line(@Length(min = 1, max = 80) String item, @Range(min = 1, max = 99) int quantity) {}

  record CheckedOrder(
      @Length(min = 1, max = 80) String customer, @Size(min = 1, max = 20) List<Line> lines) {}

  @Route(value = "/orders", method = HttpMethod.POST)
  Order.Receipt order(@Body CheckedOrder order) {
    return new Order.Receipt(order.customer(), order.lines().size());
  }

  @Route("/products/{id}")
  Product show(long id, Filter filter) {
    return new Product(id, filter.q(), filter.page(), filter.size());
  }

  public static void main(String[] args) throws InterruptedException {
    JettyServer.start(WaymarkServerRouter.builder().build(), Integer.parseInt(args[0])).join();
  }
}
