package dev.waymark.example.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import tools.jackson.databind.json.JsonMapper;

/** The products and their stock, kept in memory where a real shop would have a database. */
public final class Catalog {
  private final Map<String, Product> products = new LinkedHashMap<>();
  private final Map<String, Photo> photos = new ConcurrentHashMap<>();
  private final Set<Consumer<Product>> watchers = ConcurrentHashMap.newKeySet();

  public Catalog(List<Product> products) {
    products.forEach(product -> this.products.put(product.slug(), product));
  }

  /** Returns a catalog of the products in {@code products.json}. */
  public static Catalog sample() {
    try (InputStream in = Catalog.class.getResourceAsStream("/products.json")) {
      return new Catalog(List.of(new JsonMapper().readValue(in, Product[].class)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public synchronized List<Product> all() {
    return List.copyOf(products.values());
  }

  public synchronized Optional<Product> find(String slug) {
    return Optional.ofNullable(products.get(slug));
  }

  public Results search(ProductQuery query) {
    List<Product> found =
        all().stream()
            .filter(product -> query.category().map(product.category()::equals).orElse(true))
            .filter(product -> product.inStock() || !query.inStock())
            .filter(product -> mentions(product, query.search()))
            .sorted(order(query.sort()))
            .toList();
    int size = query.pageSize();
    int pages = Math.max(1, (found.size() + size - 1) / size);
    int page = Math.min(query.page(), pages);
    List<Product> shown = found.subList((page - 1) * size, Math.min(page * size, found.size()));
    return new Results(shown, found.size(), page, pages);
  }

  /** Returns a few other products from the same shelf. */
  public List<Product> related(Product product) {
    return all().stream()
        .filter(other -> other.category() == product.category())
        .filter(other -> !other.slug().equals(product.slug()))
        .limit(4)
        .toList();
  }

  /** Returns the changed product, or nothing if there is none of that name. */
  public synchronized Optional<Product> setStock(String slug, int count) {
    return find(slug).map(product -> store(product.withStock(count)));
  }

  public Optional<Photo> photo(String slug) {
    return Optional.ofNullable(photos.get(slug));
  }

  public void setPhoto(Product product, Photo photo) {
    photos.put(product.slug(), photo);
  }

  /** Takes all of an order out of stock, or none of it. */
  public synchronized void sell(Map<String, Integer> quantities) throws OutOfStockException {
    List<Product> after = new ArrayList<>();
    for (Product product : products.values()) {
      int wanted = quantities.getOrDefault(product.slug(), 0);
      if (wanted > product.stock()) {
        throw new OutOfStockException(product);
      }
      if (wanted > 0) {
        after.add(product.withStock(product.stock() - wanted));
      }
    }
    after.forEach(this::store);
  }

  /** Tells a watcher, which must not block, of each change until the returned action is run. */
  public Runnable watch(Consumer<Product> watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  private Product store(Product product) {
    products.put(product.slug(), product);
    watchers.forEach(watcher -> watcher.accept(product));
    return product;
  }

  private static boolean mentions(Product product, String search) {
    String text = (product.name() + " " + product.description()).toLowerCase(Locale.ROOT);
    return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
  }

  private static Comparator<Product> order(ProductQuery.Sort sort) {
    return switch (sort) {
      case FEATURED -> Comparator.comparing(product -> !product.inStock());
      case NAME -> Comparator.comparing(Product::name);
      case PRICE_ASC -> Comparator.comparing(Product::price);
      case PRICE_DESC -> Comparator.comparing(Product::price).reversed();
    };
  }
}
