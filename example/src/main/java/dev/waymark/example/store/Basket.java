package dev.waymark.example.store;

import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.catalog.Product;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a customer means to buy. It is a query state so that its binder can write it into a cookie,
 * and check it when it comes back.
 *
 * @param quantities by the slug of each product
 */
@QueryState
public record Basket(
    @Param("n") @Range(min = 1, max = Basket.MOST) Map<String, Integer> quantities) {
  /** The most of one product that a basket holds. */
  public static final int MOST = 20;

  /** A product, and how many of it. */
  public record Line(Product product, int quantity) {
    public BigDecimal price() {
      return product.price().multiply(BigDecimal.valueOf(quantity));
    }
  }

  public Basket {
    quantities = Map.copyOf(quantities);
  }

  public int count() {
    return quantities.values().stream().mapToInt(Integer::intValue).sum();
  }

  Basket plus(String slug, int quantity) {
    Map<String, Integer> changed = new HashMap<>(quantities);
    changed.merge(slug, quantity, (before, more) -> Math.min(before + more, MOST));
    return new Basket(changed);
  }

  Basket without(String slug) {
    Map<String, Integer> changed = new HashMap<>(quantities);
    changed.remove(slug);
    return new Basket(changed);
  }

  List<Line> lines(Catalog catalog) {
    return catalog.all().stream()
        .filter(product -> quantities.containsKey(product.slug()))
        .map(product -> new Line(product, quantities.getOrDefault(product.slug(), 0)))
        .toList();
  }
}
