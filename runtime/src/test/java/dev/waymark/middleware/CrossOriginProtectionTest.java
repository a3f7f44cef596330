package dev.waymark.middleware;

import static dev.waymark.http.HttpMethod.POST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.routing.RouteDefinition;
import dev.waymark.routing.Router;
import java.net.URI;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossOriginProtectionTest {
  private static Router.Builder routes() {
    Router.Builder router = Router.builder();
    for (HttpMethod method : HttpMethod.values()) {
      router.route(method, "/", Calls.OK);
    }
    return router
        .route(allowing("/named", "https://app.test", "https://*.shops.test"))
        .route(allowing("/any", "*"))
        .route(allowing("/null", "null"))
        .route(matching("/tested", origin -> URI.create(origin).getHost().equals("app.test")))
        .route(matching("/secure", origin -> origin.startsWith("https://")))
        .route(matching("/plain", origin -> origin.startsWith("http://")))
        .route(matching("/port", origin -> origin.endsWith(":3000")));
  }

  private static RouteDefinition matching(String path, Predicate<String> origins) {
    return RouteDefinition.of(POST, path, Calls.OK)
        .withCors(CorsPolicy.builder().originsMatching(origins).build());
  }

  private static RouteDefinition allowing(String path, String... origins) {
    return RouteDefinition.of(POST, path, Calls.OK)
        .withCors(CorsPolicy.builder().origins(origins).build());
  }

  @ParameterizedTest
  @CsvSource({
    "POST, /, , , 200",
    "POST, /, same-origin, http://localhost, 200",
    "POST, /, same-origin, null, 200",
    "POST, /, same-origin, https://behind-a-proxy.test, 200",
    "POST, /, none, , 200",
    "POST, /, , http://localhost, 200",
    "POST, /, , http://localhost:81, 403",
    "POST, /, , null, 403",
    "POST, /, same-site, http://a.localhost, 403",
    "POST, /, cross-site, , 403",
    "POST, /, cross-site, http://localhost, 403",
    "PUT, /, cross-site, https://app.test, 403",
    "PATCH, /, cross-site, https://app.test, 403",
    "DELETE, /, cross-site, https://app.test, 403",
    "GET, /, cross-site, https://app.test, 200",
    "HEAD, /, cross-site, https://app.test, 200",
    "OPTIONS, /, cross-site, https://app.test, 200",
    "POST, /named, cross-site, https://app.test, 200",
    "POST, /named, , https://a.shops.test, 200",
    "POST, /named, cross-site, https://other.test, 403",
    "POST, /any, cross-site, https://other.test, 403",
    "POST, /tested, cross-site, https://app.test, 200",
    "POST, /tested, cross-site, https://other.test, 403",
    "POST, /secure, cross-site, https://other.test, 403",
    "POST, /plain, cross-site, http://other.test, 403",
    "POST, /port, cross-site, https://other.test:3000, 403",
    "POST, /port, cross-site, http://[::2]:3000, 403",
    "POST, /null, cross-site, null, 403"
  })
  void aWriteIsJudgedByItsFetchSiteThenItsOriginThenTheRoutesPolicy(
      HttpMethod method, String path, @Nullable String site, @Nullable String origin, int status) {
    Request request = Request.of(method, path);
    request = site == null ? request : request.withHeader("Sec-Fetch-Site", site);
    request = origin == null ? request : request.withHeader("Origin", origin);
    CrossOriginProtection protection = new CrossOriginProtection();
    for (Router.Builder router :
        List.of(routes().use(protection), routes().preRouting(protection))) {
      assertThat(router.build().handle(request).status()).isEqualTo(status);
    }
  }
}
