package dev.waymark.example.store;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.catalog.OutOfStockException;
import dev.waymark.example.templates.Templates;
import dev.waymark.http.Form;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.jte.Jte;
import dev.waymark.middleware.CrossOriginProtection;
import dev.waymark.routing.Link;
import java.util.Map;
import java.util.Optional;

/**
 * The basket and the checkout. Each good form answers with a redirect, so a reload repeats nothing.
 */
@Route("/basket")
@Use({CrossOriginProtection.class, BasketCookie.class})
@Public
public final class Baskets {
  /** The form on a product's page. */
  @QueryState
  public record Addition(@Default("1") @Range(min = 1, max = Basket.MOST) int quantity) {}

  private final Catalog catalog;
  private final Templates templates;

  public Baskets(Catalog catalog, Templates templates) {
    this.catalog = catalog;
    this.templates = templates;
  }

  @Route
  public Response show(@Param @Default("false") boolean ordered, @Context Basket basket) {
    return Jte.html(
        templates.basket(basket, basket.lines(catalog), CheckoutBinder.form(), ordered));
  }

  @Route(value = "/items/{slug}", method = HttpMethod.POST)
  public Optional<Response> add(String slug, @Body Addition form, @Context Basket basket) {
    return catalog
        .find(slug)
        .map(product -> save(basket.plus(slug, form.quantity()), BasketsLinks.show()));
  }

  @Route(value = "/items/{slug}/remove", method = HttpMethod.POST)
  public Response remove(String slug, @Context Basket basket) {
    return save(basket.without(slug), BasketsLinks.show());
  }

  /** A form with a problem comes back as it was typed. The router maps the exception to a 409. */
  @Route(value = "/checkout", method = HttpMethod.POST)
  public Response checkOut(@Body Form<Checkout> form, @Context Basket basket)
      throws OutOfStockException {
    if (form.value().isEmpty()) {
      return Jte.html(templates.basket(basket, basket.lines(catalog), form, false)).withStatus(422);
    }
    catalog.sell(basket.quantities());
    return save(new Basket(Map.of()), BasketsLinks.show(/* ordered= */ basket.count() > 0));
  }

  private static Response save(Basket basket, Link next) {
    return Response.seeOther(next).withCookie(BasketCookie.write(basket));
  }
}
