package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.get;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetricsTest {
  private final List<String> events = new ArrayList<>();
  private final Metrics metrics =
      new Metrics() {
        @Override
        protected void onStart(Request request, String route) {
          events.add("start " + route);
          if (request.encodedQuery().equals("broken")) {
            throw new IllegalStateException("planned");
          }
        }

        @Override
        protected void onError(Request request, String route, int status, Throwable failure) {
          events.add("error " + failure.getMessage());
        }

        @Override
        protected void onComplete(Request request, String route, int status, Duration elapsed) {
          events.add("complete " + route + " " + status);
        }
      };

  private static Router.Builder shop() {
    return Router.builder()
        .onException(IOException.class, (request, failure) -> Response.of(503))
        .route(HttpMethod.GET, "/products/{id}", Calls.OK)
        .route(
            HttpMethod.GET,
            "/fail",
            request -> {
              throw new IOException("planned");
            });
  }

  @ParameterizedTest
  @CsvSource({
    "/products/7, start /products/{id}; complete /products/{id} 200",
    "/products/7?broken, start /products/{id}; complete /products/{id} 200",
    "/made/up, start unmatched; complete unmatched 404",
    "/fail, start /fail; error planned; complete /fail 503"
  })
  void eachRequestStartsAndCompletesUnderItsTemplate(String target, String expected) {
    shop().preRouting(metrics).build().handle(get(target));
    assertThat(String.join("; ", events)).isEqualTo(expected);
  }

  @Test
  void furtherInAnExceptionIsSeenAndPassesOn() {
    assertThat(shop().use(metrics).build().handle(get("/fail")).status()).isEqualTo(503);
    assertThat(events).containsExactly("start /fail", "error planned", "complete /fail 500");
  }
}
