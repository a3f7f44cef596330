package dev.waymark.conformance.handlers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Provides;
import dev.waymark.annotation.Requires;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.Router;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreRoutingTest {
  record Role(String name) {}

  static final class Tokens extends BearerAuth<String> {
    Tokens() {
      super(String.class, "test");
    }

    @Override
    protected Optional<String> authenticate(String token) {
      return Optional.of(token);
    }
  }

  @Requires(String.class)
  @Provides(Role.class)
  static final class Roles implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      return next.handle(request.with(Role.class, new Role(request.context(String.class))));
    }
  }

  @Requires(Role.class)
  static final class AdminsOnly implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      return request.context(Role.class).name().equals("admin")
          ? next.handle(request)
          : Response.seeOther(PreRoutingTest_AppLinks.help());
    }
  }

  static final class MethodOverride implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      return next.handle(
          request
              .header("X-Method")
              .flatMap(HttpMethod::find)
              .map(request::withMethod)
              .orElse(request));
    }
  }

  @WebApp(
      routes = App.class,
      preRouting = {Tokens.class, Roles.class, AdminsOnly.class, MethodOverride.class})
  static final class App {
    @Route("/help")
    void help() {}

    @Route(value = "/things", method = HttpMethod.PUT)
    @Cors(
        origins = "https://a.test",
        methods = {HttpMethod.PUT, HttpMethod.DELETE},
        headers = {"Authorization", "X-Listed"},
        exposedHeaders = "X-Shown",
        preflightStatus = 200)
    void put() {}

    @Route(value = "/things", method = HttpMethod.DELETE)
    @Cors(methods = HttpMethod.PUT)
    void delete() {}
  }

  private static final Request PREFLIGHT =
      Request.of(HttpMethod.OPTIONS, "/things")
          .withHeader("Origin", "https://a.test")
          .withHeader("Access-Control-Request-Method", "PUT");

  private final Router router = PreRoutingTest_AppRouter.builder().build();

  @Test
  void aPreflightGoesAroundWhatNeedsAPrincipalAndGetsTheDeclaredPolicy() {
    Response response =
        router.handle(PREFLIGHT.withHeader("Access-Control-Request-Headers", "x-listed"));
    assertThat(response.status()).isEqualTo(200);
    assertThat(response.header("Access-Control-Allow-Headers").orElse(""))
        .containsIgnoringCase("x-listed");
  }

  @Test
  void aHeaderOrMethodThatThePolicyDoesNotListIsDenied() {
    Request delete = PREFLIGHT.withHeader("Access-Control-Request-Method", "DELETE");
    assertThat(router.handle(delete).header("Access-Control-Allow-Origin")).isEmpty();
    Response response =
        router.handle(PREFLIGHT.withHeader("Access-Control-Request-Headers", "x-other"));
    assertThat(response.header("Access-Control-Allow-Origin")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"admin, 204", "guest, 303"})
  void theRequestItselfPassesEveryStep(String token, int status) {
    Response response =
        router.handle(
            Request.of(HttpMethod.PUT, "/things")
                .withHeader("Origin", "https://a.test")
                .withHeader("Authorization", "Bearer " + token));
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.header("Access-Control-Expose-Headers").orElse(""))
        .isEqualToIgnoringCase("X-Shown");
  }

  @Test
  void aPreflightThatPassedTheGuardsCannotBeTurnedIntoARequest() {
    Response response = router.handle(PREFLIGHT.withHeader("X-Method", "DELETE"));
    assertThat(response.status()).isEqualTo(200);
    assertThat(response.header("Access-Control-Allow-Methods")).hasValue("PUT");
  }
}
