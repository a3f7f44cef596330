package dev.waymark.example.api;

import dev.waymark.annotation.Client;
import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.example.catalog.Product;
import dev.waymark.example.catalog.ProductQuery;
import dev.waymark.example.catalog.Results;
import java.util.Optional;

/**
 * The public catalog, which a page on any site may read. A client needs only this interface to
 * build its links.
 */
@Client
@Route("/api/products")
@Cors(
    exposedHeaders = {"ETag", "Retry-After"},
    maxAge = 3600)
@Public
public interface CatalogApi {
  /** Searches the products, and returns one page of them. */
  @Route
  Results search(ProductQuery query);

  /** Returns one product. */
  @Route("/{slug}")
  Optional<Product> product(String slug);
}
