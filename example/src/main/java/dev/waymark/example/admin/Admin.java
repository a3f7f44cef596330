package dev.waymark.example.admin;

import static java.util.stream.Collectors.joining;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.catalog.Photo;
import dev.waymark.example.catalog.Product;
import dev.waymark.example.store.ProductsLinks;
import dev.waymark.example.templates.Templates;
import dev.waymark.http.CacheControl;
import dev.waymark.http.Form;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.jte.Jte;
import dev.waymark.middleware.CrossOriginProtection;
import dev.waymark.middleware.RateLimit;
import dev.waymark.routing.Link;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;

/** The stock room. The rate limit comes before the sign-in, so that it slows down guessing. */
@Route("/admin")
@Use({Admin.Attempts.class, CrossOriginProtection.class, SignIn.class})
public final class Admin {
  /** A class of its own gives a limit its own settings and buckets. */
  public static final class Attempts extends RateLimit {
    public Attempts() {
      super(120, Duration.ofMinutes(1));
    }
  }

  /** The form in each row of the table. */
  @QueryState
  public record Count(@Range(min = 0, max = 9999) int stock) {}

  private static final int MAX_PHOTO_BYTES = 2 * 1024 * 1024;

  private final Catalog catalog;
  private final Templates templates;

  public Admin(Catalog catalog, Templates templates) {
    this.catalog = catalog;
    this.templates = templates;
  }

  @Route
  public Response stock(@Context Staff staff) {
    return Jte.html(templates.stock(staff, catalog.all())).withCacheControl(CacheControl.noStore());
  }

  @Route("/stock.csv")
  public Response export() {
    String rows =
        catalog.all().stream()
            .map(product -> product.slug() + "," + product.price() + "," + product.stock() + "\r\n")
            .collect(joining("", "product,price,stock\r\n", ""));
    return Response.of(200)
        .withBody("text/csv; charset=utf-8", rows)
        .asDownload("Kiln & Leaf stock.csv")
        .withCacheControl(CacheControl.noStore());
  }

  @Route(value = "/stock/{slug}", method = HttpMethod.POST)
  @Only(Staff.Role.MANAGER)
  public Optional<Link> setStock(String slug, @Body Count form) {
    return catalog
        .setStock(slug, form.stock())
        .map(product -> AdminLinks.stock().withFragment(slug));
  }

  @Route("/photos/{slug}")
  @Only(Staff.Role.MANAGER)
  public Optional<Response> photo(String slug) {
    return catalog.find(slug).map(product -> photoPage(product, NewPhotoBinder.form()));
  }

  @Route(value = "/photos/{slug}", method = HttpMethod.POST)
  @Only(Staff.Role.MANAGER)
  public Response setPhoto(String slug, @Body Form<NewPhoto> form) throws IOException {
    Product product = catalog.find(slug).orElse(null);
    NewPhoto sent = form.value().orElse(null);
    if (product == null || sent == null) {
      return product == null ? Response.notFound() : photoPage(product, form).withStatus(422);
    }
    Optional<Photo> photo = read(sent);
    if (photo.isEmpty()) {
      String advice = "Choose a PNG or a JPEG of up to 2 MiB.";
      return photoPage(product, form.withProblem(NewPhotoBinder.Fields.FILE, advice))
          .withStatus(422);
    }
    catalog.setPhoto(product, photo.get());
    return Response.seeOther(ProductsLinks.show(slug));
  }

  private static Optional<Photo> read(NewPhoto sent) throws IOException {
    try (InputStream in = sent.file().stream()) {
      return sent.file().size() > MAX_PHOTO_BYTES
          ? Optional.empty()
          : Photo.of(in.readAllBytes(), sent.description());
    }
  }

  private Response photoPage(Product product, Form<NewPhoto> form) {
    return Jte.html(templates.photo(product, catalog.photo(product.slug()), form))
        .withCacheControl(CacheControl.noStore());
  }
}
