package dev.waymark.conformance.shop;

import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Provides;
import dev.waymark.annotation.Requires;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@Route("/products")
@Cors(origins = "https://app.example.com", credentials = true)
public final class Products {
  public record Product(long id, String name) {}

  public record User(String name, boolean admin) {}

  private final Map<Long, Product> catalog;

  public Products(Map<Long, Product> catalog) {
    this.catalog = catalog;
  }

  @Route
  public List<Product> list(ProductQuery query) {
    return catalog.values().stream()
        .filter(p -> p.name().contains(query.search().orElse("")))
        .toList();
  }

  @Route("/{id}")
  public Optional<Product> show(long id) {
    return Optional.ofNullable(catalog.get(id));
  }

  @Route(value = "/{id}", method = HttpMethod.DELETE)
  @Use({SignIn.class, AdminsOnly.class})
  public void delete(long id, @Context User user) {
    catalog.put(id, new Product(id, "deleted by " + user.name()));
  }

  @Provides(User.class)
  public static final class SignIn implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      Optional<User> user =
          request.header("Authorization").map(name -> new User(name, name.equals("admin")));
      return user.isEmpty() ? Response.of(401) : next.handle(request.with(User.class, user.get()));
    }
  }

  @Requires(User.class)
  public static final class AdminsOnly implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      return request.context(User.class).admin() ? next.handle(request) : Response.of(403);
    }
  }
}
