package dev.waymark.example;

import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.WebApp;
import dev.waymark.example.admin.Account;
import dev.waymark.example.admin.Admin;
import dev.waymark.example.admin.SignIn;
import dev.waymark.example.admin.Staff;
import dev.waymark.example.api.ApiDocs;
import dev.waymark.example.api.CatalogService;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.catalog.OutOfStockException;
import dev.waymark.example.store.Baskets;
import dev.waymark.example.store.Home;
import dev.waymark.example.store.Products;
import dev.waymark.example.templates.StaticTemplates;
import dev.waymark.example.templates.Templates;
import dev.waymark.example.web.Assets;
import dev.waymark.example.web.ErrorPages;
import dev.waymark.http.Response;
import dev.waymark.middleware.AccessLog;
import dev.waymark.middleware.ETags;
import dev.waymark.middleware.Gzip;
import dev.waymark.middleware.SecurityHeaders;
import dev.waymark.routing.Router;
import java.util.List;
import java.util.function.Consumer;

/**
 * The application: which classes serve routes, and what runs around all of them. A route that gets
 * no {@link Staff} and is not marked public does not compile.
 */
@OpenApi(title = "Kiln & Leaf", version = "1", serve = true)
@WebApp(
    routes = {
      Home.class,
      Products.class,
      Baskets.class,
      CatalogService.class,
      ApiDocs.class,
      Admin.class,
      Assets.class
    },
    preRouting = {AccessLog.class, Gzip.class, SecurityHeaders.class, ErrorPages.class},
    use = ETags.class,
    guard = Staff.class)
public final class Shop {
  /** No inline script or style, and nothing from another site. */
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private Shop() {}

  /**
   * Wires the shop. The builder demands an instance of each class that needs arguments, and makes
   * the others itself unless it is given one.
   */
  public static Router router(Catalog catalog, List<Account> staff, Consumer<String> accessLog) {
    Templates templates = new StaticTemplates();
    return ShopRouter.builder(
            new Products(catalog, templates),
            new Baskets(catalog, templates),
            new CatalogService(catalog),
            new Admin(catalog, templates),
            new ErrorPages(templates),
            new SignIn(staff))
        .accessLog(AccessLog.builder().to(accessLog).showQuery("category", "sort", "page").build())
        .securityHeaders(SecurityHeaders.builder().contentSecurityPolicy(CONTENT_POLICY).build())
        .onException(OutOfStockException.class, (request, e) -> Response.conflict(e.detail()))
        .build();
  }
}
