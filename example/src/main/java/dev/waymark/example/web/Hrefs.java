package dev.waymark.example.web;

import dev.waymark.example.catalog.Category;
import dev.waymark.example.catalog.ProductQuery;
import dev.waymark.example.catalog.ProductQueryBinder;
import dev.waymark.example.store.ProductsLinks;
import java.util.List;
import java.util.Optional;

/** Helpers that build the links of the templates. Each changes one thing and keeps the rest. */
public final class Hrefs {
  private Hrefs() {}

  public static String asset(String name) {
    return AssetsLinks.file(List.of(name)).toString();
  }

  public static String page(ProductQuery query, int page) {
    return listing(ProductQueryBinder.builder(query).page(page));
  }

  public static String view(ProductQuery query, ProductQuery.View view) {
    return listing(ProductQueryBinder.builder(query).view(view));
  }

  /** Another shelf starts at its first page. */
  public static String category(ProductQuery query, Optional<Category> category) {
    return listing(ProductQueryBinder.builder(query).category(category).page(1));
  }

  public static String category(Category category) {
    return listing(ProductQueryBinder.builder().category(category));
  }

  private static String listing(ProductQueryBinder.Builder query) {
    return ProductsLinks.list(query.build()).toString();
  }
}
