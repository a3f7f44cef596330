package dev.waymark.benchmarks.micro;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.Router;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The application of {@link RequestBenchmark}. It uses nothing that the release lacks. */
@WebApp(routes = Shop.class)
@Cors(
    origins = Shop.ORIGIN,
    headers = {"Authorization", "Content-Type"})
@Use(Shop.SignIn.class)
public final class Shop {
  static final String ORIGIN = "https://app.example.com";

  public record User(String name) {}

  public record Page(long shop, String user, String q, List<String> tags, int page) {}

  public record Line(String item, int quantity) {}

  public record Order(String customer, List<Line> lines) {}

  public record Receipt(long shop, String user, int lines) {}

  public static final class SignIn extends BearerAuth<User> {
    private static final Optional<User> USER = Optional.of(new User("user-1"));

    public SignIn() {
      super(User.class, "shop");
    }

    @Override
    protected Optional<User> authenticate(String token) {
      return token.startsWith("valid-") ? USER : Optional.empty();
    }
  }

  @Route("/shops/{shop}/products")
  Page search(long shop, Listing listing, @Context User user) {
    return new Page(shop, user.name(), listing.q(), listing.tags(), listing.page());
  }

  @Route(value = "/shops/{shop}/orders", method = HttpMethod.POST)
  Receipt order(long shop, @Body Order order, @Context User user) {
    return new Receipt(shop, user.name(), order.lines().size());
  }

  private static final class Served {
    static final Router ROUTER = ShopRouter.builder().build();
  }

  /** Returns what hands one request to the router: a POST if it has a body, and otherwise a GET. */
  public static Supplier<Object> call(String target, String body) {
    Request request =
        Request.of(body.isEmpty() ? HttpMethod.GET : HttpMethod.POST, target)
            .withHeaders(
                Headers.of(
                    "Host", "api.example.com",
                    "User-Agent", "Mozilla/5.0 (X11; Linux x86_64)",
                    "Accept", "application/json",
                    "Accept-Encoding", "gzip, deflate, br",
                    "Accept-Language", "en-GB,en;q=0.9",
                    "Authorization", "Bearer valid-0123456789abcdef0123456789abcdef",
                    "Origin", ORIGIN));
    Request sent =
        body.isEmpty()
            ? request
            : request
                .withHeader("Content-Type", "application/json")
                .withBody(RequestBody.of(body.getBytes(StandardCharsets.UTF_8)));
    return () -> Served.ROUTER.handle(sent);
  }

  /** Returns all that a client would see of what a call gave. */
  public static String describe(Object answer) {
    Response response = (Response) answer;
    return response.status()
        + " "
        + response.header("Access-Control-Allow-Origin").orElseThrow()
        + " "
        + response.header("Vary").orElseThrow()
        + " "
        + response.bodyText();
  }
}
