package dev.waymark.example.store;

import dev.waymark.annotation.Context;
import dev.waymark.annotation.Lenient;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.catalog.ProductQuery;
import dev.waymark.example.templates.Templates;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.jte.Jte;
import java.util.Optional;

/** The listing and the page of each product. */
@Route("/products")
@Use(BasketCookie.class)
@Public
public final class Products {
  private final Catalog catalog;
  private final Templates templates;

  public Products(Catalog catalog, Templates templates) {
    this.catalog = catalog;
    this.templates = templates;
  }

  /** People edit and cut off URLs, so a bad value takes its default here. The API refuses it. */
  @Route
  @Lenient
  public Response list(ProductQuery query, @Context Basket basket) {
    return Jte.html(templates.listing(query, catalog.search(query), basket));
  }

  @Route("/{slug}")
  public Optional<Response> show(String slug, @Context Basket basket) {
    return catalog
        .find(slug)
        .map(
            product ->
                Jte.html(
                    templates.product(
                        product, catalog.photo(slug), catalog.related(product), basket)));
  }

  @Route("/{slug}/photo")
  public Optional<Response> photo(String slug) {
    return catalog.photo(slug).map(photo -> Response.bytes(photo.mediaType(), photo.bytes()));
  }

  /** Sends the stock of a product now, and whenever it changes. */
  @Route("/{slug}/stock")
  public Optional<WebSocket> stock(String slug) {
    return catalog.find(slug).map(product -> new StockFeed(catalog, slug));
  }
}
