package dev.waymark.example.api;

import dev.waymark.annotation.Use;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.catalog.Product;
import dev.waymark.example.catalog.ProductQuery;
import dev.waymark.example.catalog.Results;
import dev.waymark.middleware.RateLimit;
import java.util.Optional;

/** Serves the API, to each address 60 times a minute. */
@Use(RateLimit.class)
public final class CatalogService implements CatalogApi {
  private final Catalog catalog;

  public CatalogService(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Results search(ProductQuery query) {
    return catalog.search(query);
  }

  @Override
  public Optional<Product> product(String slug) {
    return catalog.find(slug);
  }
}
