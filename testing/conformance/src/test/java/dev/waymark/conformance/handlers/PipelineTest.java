package dev.waymark.conformance.handlers;

import static dev.waymark.http.HttpMethod.GET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.jetty.JettyServer;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  private final Router router = GuardedRouter.builder(new Guarded.Tokens("s3cret")).build();

  @ParameterizedTest
  @CsvSource({
    "/admin, Pre App OnClass",
    "/admin/, Pre App OnClass",
    "/%61dmin, Pre App OnClass",
    "/admin/users, Pre App OnClass OnMethod",
    "/api/x, x: Pre App OnBase OnClass OnMethod OnOverride"
  })
  void middlewareRunsFromTheOutsideIn(String path, String trail) {
    assertThat(router.handle(Request.of(GET, path)).bodyText()).isEqualTo(trail);
  }

  @Test
  void middlewareFinalizesAFailedBindingFromTheInsideOut() {
    Response response = router.handle(Request.of(GET, "/admin/users?page=x"));
    assertThat(response.status()).isEqualTo(400);
    assertThat(response.headers().all("Out")).containsExactly("OnMethod", "OnClass", "App", "Pre");
  }

  @Test
  void aGuardRunsBeforeBinding() {
    assertThat(
            router
                .handle(Request.of(GET, "/admin/users?page=x").withHeader("Halt", "OnClass"))
                .status())
        .isEqualTo(401);
  }

  @ParameterizedTest
  @CsvSource({
    "/admin, 401", "/%61dmin, 401", "/admin/, 401", "/x/../admin, 404", "/open/%2e%2e/admin, 404",
    "//admin, 404", "/admin;x, 404", "/./admin, 404", "/ADMIN, 404", "/admin%2F, 404"
  })
  void noSpellingGetsPastAGuard(String target, int status) throws IOException {
    try (JettyServer server = JettyServer.start(router, 0);
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      String request =
          "GET " + target + " HTTP/1.1\r\nHost: x\r\nHalt: OnClass\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 " + status);
    }
  }

  @Test
  void aRewrittenRequestGetsTheGuardsAndPolicyOfItsNewRoute() {
    Response response =
        router.handle(
            Request.of(GET, "/open")
                .withHeader("Rewrite", "/admin")
                .withHeader("Origin", "https://other.test"));
    assertThat(response.bodyText()).isEqualTo("Pre App OnClass");
    assertThat(response.header("Access-Control-Allow-Origin")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "/open, https://any.test, *",
    "/unknown, https://any.test, *",
    "/admin, https://admin.test, https://admin.test",
    "/admin, https://any.test,",
    "/admin/users, https://admin.test,",
    "/api/x, https://partner.test, https://partner.test",
    "/api/x, https://pr-12.test, https://pr-12.test",
    "/api/x, https://pr-12.test.evil.test,",
    "/token, https://deployed.test, https://deployed.test"
  })
  void theNearestPolicyWinsEvenForAPreRoutingHalt(String path, String origin, String allowed) {
    Response response =
        router.handle(Request.of(GET, path).withHeader("Origin", origin).withHeader("Halt", "Pre"));
    assertThat(response.status()).isEqualTo(401);
    assertThat(response.header("Access-Control-Allow-Origin"))
        .isEqualTo(Optional.ofNullable(allowed));
  }

  @Test
  void aPreflightIsAnsweredBeforeTheGuards() {
    Response response =
        router.handle(
            Request.of(HttpMethod.OPTIONS, "/api/x")
                .withHeaders(
                    Headers.of(
                        "Origin",
                        "https://partner.test",
                        "Access-Control-Request-Method",
                        "GET",
                        "Halt",
                        "App")));
    assertThat(response.status()).isEqualTo(204);
    assertThat(response.header("Access-Control-Max-Age")).contains("60");
  }

  @Test
  void builtInAuthenticationProvidesItsPrincipal() {
    assertThat(
            router
                .handle(Request.of(GET, "/token").withHeader("Authorization", "Bearer s3cret"))
                .bodyText())
        .isEqualTo("holder");
  }

  @Test
  void theBuilderReplacesAnyInstance() {
    final class Replaced extends Guarded.App {}
    Router replaced = GuardedRouter.builder(new Guarded.Tokens("")).app(new Replaced()).build();
    assertThat(replaced.handle(Request.of(GET, Guarded_AdminLinks.root())).bodyText())
        .isEqualTo("Pre Replaced OnClass");
  }
}
